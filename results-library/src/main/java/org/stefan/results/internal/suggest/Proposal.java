package org.stefan.results.internal.suggest;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.stefan.api.Material;
import org.stefan.api.Numbers;
import org.stefan.api.Service;
import org.stefan.results.internal.report.Words;
import org.stefan.simulation.MaterialPreset;
import org.stefan.simulation.Metric;
import org.stefan.simulation.Outcome;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.Simulation;
import org.stefan.simulation.Stefan;
import org.stefan.simulation.Summary;
import org.stefan.simulation.tasks.Scale;
import org.stefan.simulation.tasks.internal.LawSections;
import org.stefan.simulation.tasks.internal.Sizing;

/** Completes a scenario: a cold start, a map if it has none, a duration, and a law. */
public final class Proposal {
  private static final String TYPE = "controller.type";
  private static final String AUTO = "auto";

  private final Stefan stefan;
  private final Wishes wishes;
  private final Simulation still;
  private final Sizing sizing;
  private final @Nullable HeaterSizing heater;
  private final double curvature;
  private final Scenario scenario;
  private String reason = "";

  /** Throws {@link org.stefan.simulation.InvalidScenarioException} for a rig that is not valid. */
  public Proposal(Stefan stefan, Scenario given, Wishes wishes) {
    this.stefan = stefan;
    this.wishes = wishes;
    Scenario rig = withProcess(given);
    still = atRest(rig);
    Sizing standard =
        Sizing.of(still.medium().material(), still.length(), still.delay(), wishes.swing());
    double loss = wishes.heaterOnly() ? loss() : 0;
    heater = loss > 0 ? new HeaterSizing(loss, still.length(), still.medium().diffusivity()) : null;
    sizing = heater == null ? standard : heater.fit(standard);
    if (wishes.heaterOnly()) {
      rig = fill(rig, still.medium().freezing() ? "conditions.max_flux" : "conditions.min_flux", 0);
    }
    rig = withMap(withStart(rig));
    rig = fill(rig, "run.duration", Sizing.rounded(Sizing.PERIODS * sizing.period()));
    rig = fill(rig, "run.output_every", Sizing.rounded(sizing.period() / 25));
    curvature =
        Double.isNaN(wishes.curvature()) ? Scale.of(stefan, rig).curvature() : wishes.curvature();
    scenario = withLaw(rig);
  }

  public Scenario scenario() {
    return scenario;
  }

  /** Returns whether a trial went as it should. */
  public static boolean settles(Summary trial) {
    return trial.outcome() == Outcome.COMPLETED && trial.find(Metric.SETTLING_TIME).isPresent();
  }

  /** Returns the reason for the law, and its settings as the checked scenario has them. */
  public List<String> account(Scenario resolved) {
    List<String> lines = new ArrayList<>(List.of(reason));
    for (String key : resolved.keys()) {
      if (LawSections.holds(key) || key.equals("run.duration")) {
        String text = resolved.get(key).orElseThrow();
        if (!text.equals("none")) {
          lines.add("  %-25s %s".formatted(key, Words.value(text)));
        }
      }
    }
    return lines;
  }

  private static Scenario withProcess(Scenario given) {
    String name = given.get("material").orElse("");
    boolean solid =
        MaterialPreset.all().stream()
            .anyMatch(preset -> preset.solid() && preset.name().equalsIgnoreCase(name));
    return fill(given, "plant.process", solid ? "freezing" : "melting");
  }

  /** Checks the user's keys, and gives them as numbers, in a run where nothing happens. */
  private Simulation atRest(Scenario rig) {
    Scenario bare = rig.without("map").without("run").without("conditions");
    for (String key : rig.keys()) {
      bare = LawSections.holds(key) ? bare.without(key) : bare;
    }
    return stefan.prepare(
        fill(bare, "plant.initial_profile", "linear")
            .with("plant.initial_interface", 0)
            .with("controller", Map.of("type", "open-loop", "flux", 0))
            .with("run.duration", 1e-9));
  }

  /** Returns the loss at the front as a speed, or 0 unless it is one number. */
  private double loss() {
    Double flux = Doubles.tryParse(still.scenario().get("plant.front_flux").orElse("0"));
    return flux == null ? 0 : -still.medium().speed(flux);
  }

  private Scenario withStart(Scenario rig) {
    Scenario start = fill(rig, "plant.initial_interface", Sizing.rounded(0.3 * still.length()));
    start = fill(start, "plant.initial_temperature", still.medium().temperature(0));
    return fill(start, "plant.initial_profile", "linear");
  }

  private Scenario withMap(Scenario rig) {
    if (!rig.get("map.type").orElse("quadratic").equals("quadratic")) {
      return rig;
    }
    double length = still.length();
    double usual = Sizing.rounded(-1 / (length * length));
    Scenario mapped = fill(rig, "map.type", "quadratic");
    mapped = fill(mapped, "map.optimizer", Sizing.rounded(0.7 * length));
    mapped = fill(mapped, "map.optimum", 1);
    return fill(
        mapped, "map.hessian", Double.isNaN(wishes.curvature()) ? usual : wishes.curvature());
  }

  /** Takes the laws in the order of their scores, and the first that settles on this rig. */
  private Scenario withLaw(Scenario rig) {
    String byCurvature = "For a map of curvature " + Numbers.brief(curvature) + " per m²:";
    if (heater != null && !rig.get(TYPE).orElse("").equals(AUTO)) {
      reason = "The probe is sized to the loss, so that the flux keeps its sign. " + byCurvature;
      return fill(probing(rig), heater.guards(sizing));
    }
    if (!suitsAuto(rig)) {
      reason = byCurvature;
      return probing(rig);
    }
    Scenario auto = auto(rig);
    reason = "The law is auto, which scores best on the standard tasks:";
    if (wishes.heaterOnly() && heater == null) {
      reason =
          "No steady loss is known, so no probe can be sized. auto learns a loss, or creeps up to the peak:";
    }
    if (wishes.heaterOnly() || rig.keys().stream().anyMatch(LawSections::holds)) {
      return auto;
    }
    Summary trial = stefan.prepare(auto).run();
    if (settles(trial)) {
      return auto;
    }
    for (String type : List.of("newton", "predictor")) {
      Scenario next = probing(rig.with(TYPE, type));
      if (settles(stefan.prepare(next).run())) {
        String fault = trial.reason().isEmpty() ? "it did not settle" : trial.reason();
        reason = "auto scores best on the standard tasks, but here " + fault + ". " + byCurvature;
        return next;
      }
    }
    return auto;
  }

  /** Whoever gives a key of another law wants that law. */
  private boolean suitsAuto(Scenario rig) {
    Set<String> own = keysOf(AUTO);
    return rig.get(TYPE)
        .map(AUTO::equals)
        .orElseGet(
            () ->
                rig.keys().stream()
                    .filter(key -> key.matches("(probe|estimator|controller)\\..*"))
                    .allMatch(own::contains));
  }

  private Set<String> keysOf(String type) {
    return stefan.parts(Service.CONTROLLER).stream()
        .filter(part -> part.name().equals(type))
        .flatMap(part -> part.parameters().stream())
        .map(parameter -> "controller." + parameter.name())
        .collect(Collectors.toSet());
  }

  private Scenario auto(Scenario rig) {
    Material material = still.medium().material();
    double speed = sizing.amplitude() * sizing.frequency();
    double scaled = speed * still.length() / material.diffusivity();
    double swing = Sizing.rounded(scaled * material.latentHeat() / material.heatCapacity());
    return withGoal(fill(fill(rig, TYPE, AUTO), "controller.swing", swing));
  }

  /** Adds the standard probe and estimator, and those keys of the predictor that the law has. */
  private Scenario probing(Scenario rig) {
    Scenario rules = sizing.predictor(curvature);
    Scenario filled = fill(rig, TYPE, "predictor");
    Set<String> own = keysOf(filled.get(TYPE).orElseThrow());
    for (String key : rules.keys()) {
      rules = !key.startsWith("controller.") || own.contains(key) ? rules : rules.without(key);
    }
    return withGoal(fill(filled, rules));
  }

  private Scenario withGoal(Scenario law) {
    String key = "controller.goal";
    return curvature > 0 && keysOf(law.get(TYPE).orElseThrow()).contains(key)
        ? fill(law, key, "minimum")
        : law;
  }

  private static Scenario fill(Scenario scenario, Scenario defaults) {
    Scenario filled = scenario;
    for (String key : defaults.keys()) {
      if (scenario.get(key).isEmpty()) {
        filled = filled.set(key + "=" + defaults.get(key).orElseThrow());
      }
    }
    return filled;
  }

  private static Scenario fill(Scenario scenario, String key, Object value) {
    return scenario.get(key).isPresent() ? scenario : scenario.with(key, value);
  }
}
