package org.stefan.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.stefan.api.Material;
import org.stefan.api.Numbers;
import org.stefan.results.RunFiles;
import org.stefan.results.Saved;
import org.stefan.simulation.Column;
import org.stefan.simulation.InvalidScenarioException;
import org.stefan.simulation.MaterialPreset;
import org.stefan.simulation.Metric;
import org.stefan.simulation.Problem;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.Simulation;
import org.stefan.simulation.Summary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code stefan suggest}. */
@Command(
    description =
        "Proposes amplitude, frequency, rates and gain for a material and a length, writes them"
            + " as scenario.yaml, and tries it.",
    footer = {
      "%nExamples:",
      "  stefan suggest --material gallium --length 2cm",
      "  stefan suggest --material paraffin --length 0.005 --delay 30 --curvature=-2e4",
      "  stefan suggest --material zinc --set material.conductivity=50 --length 0.1 --map my.csv"
    })
final class SuggestCommand implements Callable<Integer> {
  @Option(
      names = "--material",
      paramLabel = "NAME",
      description = "A preset. Give your own properties with --set material.KEY=VALUE.")
  private @Nullable String material;

  @Option(names = "--length", required = true, paramLabel = "L", description = "The bar's, in m.")
  private String length = "";

  @Option(names = "--delay", paramLabel = "D", description = "The actuator's, in s. Default: 0.")
  private String delay = "0";

  @Option(
      names = "--curvature",
      paramLabel = "H",
      description =
          "The map's second derivative at its extremum, per m²; negative for a maximum. Default:"
              + " that of --map, or else -1/L².")
  private @Nullable String curvature;

  @Option(
      names = "--map",
      paramLabel = "FILE",
      description = "A measured map. Default: a parabola with its extremum at 0.7 L.")
  private @Nullable Path map;

  @Option(
      names = "--swing",
      paramLabel = "K",
      description = "How far probing may move the wall's temperature each way. Default: 5 K.")
  private double swing = 5;

  @Mixin private PartOptions parts = new PartOptions();
  @Mixin private ScenarioOptions changes = new ScenarioOptions();
  @Mixin private OutputOptions output = new OutputOptions();

  @Override
  public Integer call() {
    if (!(swing > 0 && Double.isFinite(swing))) {
      throw refusal("--swing", "must be a number above 0, in K");
    }
    Scenario scenario = rig();
    Simulation still = atRest(scenario.without("map").without("estimator"), 0);
    double bar = still.length();
    Material properties = still.medium().material();
    scenario =
        withMap(scenario.with("plant.initial_temperature", properties.meltingTemperature()), bar);
    double bend = curvatureOf(scenario);
    Map<String, Double> tuned = Tuning.of(properties, bar, still.delay(), swing, bend);
    scenario =
        scenario
            .with("probe.type", "moving-boundary")
            .with("estimator.type", "least-squares")
            .with("controller.type", "predictor");
    for (Map.Entry<String, Double> value : tuned.entrySet()) {
      scenario = scenario.with(value.getKey(), value.getValue());
    }
    Simulation simulation = parts.stefan().prepare(changes.applyTo(scenario));
    ScenarioOptions.advise(simulation, parts.err());
    parts.out().println("For a map of curvature " + Numbers.brief(bend) + " per m²:");
    for (String key : tuned.keySet()) {
      simulation
          .scenario()
          .get(key)
          .ifPresent(text -> parts.out().printf("  %-17s %s%n", key, text));
    }
    return trial(simulation);
  }

  private Scenario rig() {
    boolean solid =
        MaterialPreset.all().stream()
            .anyMatch(preset -> preset.solid() && preset.name().equalsIgnoreCase(material));
    Scenario rig = Scenario.empty();
    rig = material == null ? rig : rig.set("material=" + material);
    rig = rig.set("plant.length=" + length).set("plant.delay=" + delay);
    rig = rig.with("plant.process", solid ? "freezing" : "melting");
    return changes.applyTo(rig.with("plant.initial_profile", "linear"));
  }

  /** Adds the map, and a start at some distance from the usual extremum. */
  private Scenario withMap(Scenario rig, double bar) {
    Scenario scenario = rig.with("plant.initial_interface", Tuning.rounded(0.3 * bar));
    if (map != null) {
      scenario =
          scenario
              .with("map.type", "table")
              .set("map.file='" + map.toString().replace("'", "''") + "'");
    } else if (rig.get("map.type").orElse("quadratic").equals("quadratic")) {
      scenario =
          scenario
              .with("map.type", "quadratic")
              .with("map.optimizer", Tuning.rounded(0.7 * bar))
              .with("map.optimum", 1)
              .with("map.hessian", Tuning.rounded(-1 / (bar * bar)));
      scenario = curvature == null ? scenario : scenario.set("map.hessian=" + curvature);
    }
    return changes.applyTo(scenario);
  }

  /** Lets the exact estimator read the curvature at the extremum. */
  private double curvatureOf(Scenario scenario) {
    Scenario known = scenario.without("estimator").with("map.outside", "extend");
    if (curvature != null) {
      known = known.without("map").set("map={type: quadratic, optimizer: 0, optimum: 0}");
      known = known.set("map.hessian=" + curvature);
    }
    Simulation mapped = atRest(known, 0);
    double bar = mapped.length();
    double extremum = mapped.optimizer(0).orElseThrow(() -> refusal("map.type", "must be a map"));
    double[] bend = {0};
    atRest(
            known.with("estimator.type", "exact"),
            Math.max(1e-3 * bar, Math.min(extremum, 0.999 * bar)))
        .run(sample -> bend[0] = sample.get(Column.HESSIAN));
    if (bend[0] == 0 || !Double.isFinite(bend[0])) {
      throw refusal("--curvature", "the map has no curvature at an extremum inside the bar");
    }
    return bend[0];
  }

  /** Checks the user's keys, and gives them as numbers, in a run where nothing happens. */
  private Simulation atRest(Scenario scenario, double position) {
    return parts
        .stefan()
        .prepare(
            scenario
                .without("probe")
                .without("run")
                .without("conditions")
                .with("plant.initial_interface", position)
                .with("controller", Map.of("type", "open-loop", "flux", 0))
                .with("run.duration", 1e-9));
  }

  private int trial(Simulation simulation) {
    Saved<Summary> saved =
        RunCommand.run(
            RunFiles.of(parts.stefan(), simulation.scenario()),
            output.destination("suggested"),
            parts);
    parts.out().println("The scenario is " + saved.folder().resolve("scenario.yaml") + ".");
    if (!saved.succeeded()) {
      return ExitStatus.ENDED_EARLY;
    }
    return saved.result().find(Metric.SETTLING_TIME).isPresent()
        ? ExitStatus.DONE
        : ExitStatus.CHECK_FAILED;
  }

  private static InvalidScenarioException refusal(String option, String message) {
    return new InvalidScenarioException(List.of(new Problem(option, "", "", message)));
  }
}
