package org.stefan.simulation.internal.assembly;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stefan.api.Controller;
import org.stefan.api.Estimator;
import org.stefan.api.Integrator;
import org.stefan.api.Medium;
import org.stefan.api.Parameter;
import org.stefan.api.Part;
import org.stefan.api.Plant;
import org.stefan.api.ProbingSignal;
import org.stefan.api.Service;
import org.stefan.api.Setup;
import org.stefan.api.StaticMap;
import org.stefan.input.internal.scenario.Document;
import org.stefan.input.internal.table.TableFiles;
import org.stefan.simulation.InvalidScenarioException;
import org.stefan.simulation.Problem;
import org.stefan.simulation.internal.model.Conditions;
import org.stefan.simulation.internal.model.Experiment;
import org.stefan.simulation.internal.model.Optimum;
import org.stefan.simulation.internal.model.RunParts;
import org.stefan.simulation.internal.parts.NoProbe;
import org.stefan.simulation.internal.parts.TableMap;
import org.stefan.simulation.internal.plugin.Blame;
import org.stefan.simulation.internal.problem.Problems;
import org.stefan.simulation.internal.settings.ConditionKeys;
import org.stefan.simulation.internal.settings.Sections;
import org.stefan.simulation.internal.settings.Selection;
import org.stefan.simulation.internal.settings.Settings;

/** Makes the parts of one run, in order, and is the {@link Setup} that each of them sees. */
final class Assembly implements Setup, TableMap.Source {
  /** Stands in for the controller while the wall is held at a temperature. */
  private static final Controller IDLE = (now, estimate, state, rate) -> 0;

  private final Settings settings;
  private final Selection selection;
  private final Experiment experiment;
  private final Conditions conditions;
  final List<Problem> notes = new ArrayList<>();
  final List<Problem> warnings = new ArrayList<>();
  final List<Problem> problems = new ArrayList<>();
  private final Map<String, String> labels = new HashMap<>();
  private String section = "run";
  private @Nullable StaticMap map;
  private ProbingSignal probe = new NoProbe();

  Assembly(Settings settings, Selection selection, Experiment experiment) {
    this.settings = settings;
    this.selection = selection;
    this.experiment = experiment;
    conditions = ConditionKeys.read(settings, experiment);
  }

  /** Returns the parts, or null after a problem. Sections that were refused are left out. */
  @Nullable RunParts assemble() {
    map = selection.has(Service.MAP) ? make(Service.MAP) : null;
    probe = Objects.requireNonNullElse(make(Service.PROBE), probe);
    // The parts that follow may ask about these two.
    if (refused(Service.MAP) || refused(Service.PROBE)) {
      return null;
    }
    Estimator estimator = selection.has(Service.ESTIMATOR) ? make(Service.ESTIMATOR) : null;
    Controller controller = Objects.requireNonNullElse(make(Service.CONTROLLER), IDLE);
    Plant plant = make(Service.SOLVER);
    Integrator integrator = make(Service.INTEGRATOR);
    if (plant == null || integrator == null || !problems.isEmpty()) {
      return null;
    }
    section = "run";
    find(Sections.OUTPUT_EVERY);
    Optimum optimum = map == null ? null : new Optimum(map, experiment.length(), controller.goal());
    return new RunParts(
        experiment,
        conditions,
        plant,
        map,
        optimum,
        probe,
        estimator,
        controller,
        integrator,
        get(Sections.MAX_STEPS),
        labels);
  }

  private boolean refused(Service<?> service) {
    for (List<Problem> found : List.of(settings.problems, problems)) {
      for (Problem problem : found) {
        if (Document.sectionOf(problem.key()).equals(service.section())) {
          return true;
        }
      }
    }
    return false;
  }

  private <T> @Nullable T make(Service<T> service) {
    Optional<Part<T>> part = selection.part(service);
    if (part.isEmpty() || refused(service)) {
      return null;
    }
    section = service.section();
    labels.put(section, selection.label(service));
    try {
      part.get().parameters().forEach(this::find);
      T made = Objects.requireNonNull(part.get().create(this), "the factory returned null");
      PartContracts.check(made, delay());
      return made;
    } catch (InvalidScenarioException e) {
      problems.addAll(e.problems());
    } catch (Exception | Error e) {
      String message = "the " + labels.get(section) + " could not be made: " + Blame.describe(e);
      problems.add(Problems.at(settings.document, section + ".type", message));
    }
    return null;
  }

  @Override
  public <T> T get(Parameter<T> parameter) {
    return find(parameter)
        .orElseThrow(
            () ->
                new IllegalStateException(
                    key(parameter) + " has no value: declare it in Part.of, or read it with find"));
  }

  @Override
  public <T> Optional<T> find(Parameter<T> parameter) {
    Optional<T> value = settings.find(section, parameter);
    if (value.isEmpty()
        && parameter.fallback().isPresent()
        && settings.declared().getOrDefault(section, List.of()).contains(parameter)) {
      // Only the first assembly gets here, before the plan is shared between threads.
      value = Optional.of(parameter.fallback().get().value().apply(this));
      settings.fillIn(section, parameter, value.get());
    }
    return value;
  }

  @Override
  public Medium medium() {
    return inLoop() ? conditions.assumedMedium() : experiment.medium();
  }

  @Override
  public double length() {
    return experiment.length();
  }

  @Override
  public double initialInterface() {
    return experiment.initialInterface();
  }

  @Override
  public double delay() {
    return inLoop() ? conditions.assumedDelay() : experiment.delay();
  }

  /** Returns whether the part being made knows only what the loop is told. */
  private boolean inLoop() {
    return section.equals(Service.PROBE.section())
        || section.equals(Service.ESTIMATOR.section())
        || section.equals(Service.CONTROLLER.section());
  }

  @Override
  public double duration() {
    return experiment.duration();
  }

  @Override
  public double probeFrequency() {
    return probe.frequency();
  }

  @Override
  public double probeAmplitude() {
    return probe.initialAmplitude();
  }

  @Override
  public StaticMap trueMap() {
    if (map == null || !section.equals(Service.ESTIMATOR.section())) {
      throw new IllegalStateException(
          "only an estimator that declares its need for the map may see it");
    }
    return map;
  }

  @Override
  public TableFiles tables() {
    return settings.document.tables();
  }

  @Override
  public void note(Parameter<?> parameter, String message) {
    notes.add(Problems.at(settings.document, key(parameter), message));
  }

  @Override
  public void warn(Parameter<?> parameter, String message) {
    warnings.add(Problems.at(settings.document, key(parameter), message));
  }

  @Override
  public RuntimeException reject(Parameter<?> parameter, String message) {
    return new InvalidScenarioException(
        List.of(Problems.at(settings.document, key(parameter), message)));
  }

  private String key(Parameter<?> parameter) {
    return section + "." + parameter.name();
  }
}
