package org.stefan.simulation.internal.assembly;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stefan.api.Curve;
import org.stefan.api.Observer;
import org.stefan.api.Part;
import org.stefan.api.ProbingSignal;
import org.stefan.api.Service;
import org.stefan.api.Setup;
import org.stefan.api.internal.Tolerant;
import org.stefan.input.internal.scenario.Document;
import org.stefan.simulation.InvalidScenarioException;
import org.stefan.simulation.Problem;
import org.stefan.simulation.internal.catalog.Catalog;
import org.stefan.simulation.internal.model.Conditions;
import org.stefan.simulation.internal.model.Experiment;
import org.stefan.simulation.internal.model.NoProbe;
import org.stefan.simulation.internal.model.RunParts;
import org.stefan.simulation.internal.model.Services;
import org.stefan.simulation.internal.plugin.Blame;
import org.stefan.simulation.internal.problem.Problems;
import org.stefan.simulation.internal.settings.ConditionKeys;
import org.stefan.simulation.internal.settings.Sections;
import org.stefan.simulation.internal.settings.Selection;
import org.stefan.simulation.internal.settings.Settings;

/** Makes the parts of one run, in order, and gathers what they say while they are made. */
final class Assembly {
  final Settings settings;
  final Catalog catalog;
  final List<Problem> notes = new ArrayList<>();
  final List<Problem> warnings = new ArrayList<>();
  final List<Problem> problems = new ArrayList<>();
  final List<RunParts.Logged> signals = new ArrayList<>();
  final List<Curve> timeCurves;

  private final Selection selection;
  private final Experiment experiment;
  private final Conditions conditions;
  private final List<RunParts.Made> made = new ArrayList<>();
  private boolean open = true;

  Assembly(Settings settings, Catalog catalog, Selection selection, Experiment experiment) {
    this.settings = settings;
    this.catalog = catalog;
    this.selection = selection;
    this.experiment = experiment;
    conditions = ConditionKeys.read(settings, experiment);
    timeCurves = new ArrayList<>(settings.timeCurves());
  }

  /** Returns the parts, or null after a problem. Sections that were refused are left out. */
  @Nullable RunParts assemble() {
    try {
      for (Service<?> service : Service.all()) {
        make(service);
        // The parts that follow may ask about these two.
        if (service.equals(Service.PROBE) && (refused(Service.MAP) || refused(service))) {
          return null;
        }
      }
      if (!problems.isEmpty()
          || RunParts.find(made, Service.SOLVER).isEmpty()
          || RunParts.find(made, Service.INTEGRATOR).isEmpty()) {
        return null;
      }
      Setup run =
          new PartSetup(
              this, facts("run", false), Sections.all().getOrDefault("run", List.of()), "");
      run.find(Sections.OUTPUT_EVERY);
      return new RunParts(
          experiment, conditionsAsRead(), made, signals, timeCurves, run.get(Sections.MAX_STEPS));
    } finally {
      open = false;
    }
  }

  /** Returns whether parts are still being made. */
  boolean isOpen() {
    return open;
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

  private <T> void make(Service<T> service) {
    if (!selection.has(service) || refused(service)) {
      return;
    }
    Part<T> part = selection.part(service).orElseThrow();
    String label = selection.label(service);
    Facts facts = facts(service.section(), Services.inLoop(service));
    try {
      PartSetup setup = new PartSetup(this, facts, part.parameters(), part.wrapped().orElse(""));
      made.add(new RunParts.Made(service, setup.make(service, part), label));
    } catch (InvalidScenarioException e) {
      problems.addAll(e.problems());
    } catch (Exception | Error e) {
      String message = "the " + label + " could not be made: " + Blame.describe(e);
      problems.add(Problems.at(settings.document, service + ".type", message));
    }
  }

  /** Returns s(0) as a part in the loop may know it. */
  private double startAsKnown(String section) {
    if (section.equals(Service.OBSERVER.section())) {
      return Double.NaN;
    }
    return RunParts.find(made, Service.OBSERVER)
        .filter(observer -> !observer.sensors().contains(Observer.Sensor.INTERFACE))
        .map(Observer::initialInterface)
        .orElse(experiment.initialInterface());
  }

  private Conditions conditionsAsRead() {
    return RunParts.find(made, Service.OBSERVER)
        .map(
            observer ->
                conditions.withNoiseOn(
                    observer.sensors().contains(Observer.Sensor.INTERFACE),
                    observer.sensors().contains(Observer.Sensor.PROFILE)
                        || !observer.thermocouples().isEmpty()))
        .orElse(conditions);
  }

  private Facts facts(String section, boolean inLoop) {
    ProbingSignal probe = RunParts.find(made, Service.PROBE).orElseGet(NoProbe::new);
    return new Facts(
        section,
        inLoop,
        experiment,
        inLoop ? conditions.assumedMedium() : experiment.medium(),
        inLoop ? conditions.assumedDelay() : experiment.delay(),
        inLoop ? startAsKnown(section) : experiment.initialInterface(),
        conditions,
        probe.frequency(),
        probe.initialAmplitude(),
        RunParts.find(made, Service.SOLVER).map(Tolerant::of).orElse(0.0),
        section.equals(Service.ESTIMATOR.section())
            ? RunParts.find(made, Service.MAP).orElse(null)
            : null);
  }
}
