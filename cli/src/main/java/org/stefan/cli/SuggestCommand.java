package org.stefan.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.stefan.results.Destination;
import org.stefan.results.Saved;
import org.stefan.results.Suggestion;
import org.stefan.results.internal.request.Refusal;
import org.stefan.simulation.Outcome;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.Summary;
import org.stefan.simulation.sweep.Findings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code stefan suggest}. */
@Command(
    description =
        "Proposes the law that scores best, with its settings for a material and a length, writes"
            + " them as scenario.yaml, and tries it.",
    footer = {
      "%nExamples:",
      "  stefan suggest --material gallium --length 2cm",
      "  stefan suggest --material paraffin --length 0.005 --delay 30 --curvature=-2e4",
      "  stefan suggest --material water --length 1cm --set controller.type=predictor",
      "  stefan suggest --material gallium --length 2cm --heater-only \\",
      "    --set plant.front_flux=-2000",
      "  stefan suggest --material zinc --set material.conductivity=50 --length 0.1 \\",
      "    --map my.csv"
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

  @Option(
      names = "--heater-only",
      description =
          "The heater cannot cool. Sizes the probe to the loss in --set plant.front_flux=-W/m².")
  private boolean heaterOnly;

  @Mixin private PartOptions parts = new PartOptions();
  @Mixin private ScenarioOptions changes = new ScenarioOptions();
  @Mixin private OutputOptions output = new OutputOptions();

  @Override
  public Integer call() {
    Suggestion any = Suggestion.of(parts.stefan(), given());
    Suggestion plain = heaterOnly ? any.heaterOnly() : any;
    Suggestion sized = Refusal.checked("--swing", () -> plain.swing(swing));
    Suggestion suggestion = curvature == null ? sized : sized.curvature(number(curvature));
    Printer printer = new Printer(parts);
    Findings findings =
        ProgressBar.during(parts.err(), "Choosing a law", bar -> suggestion.findings());
    printer.advise(findings);
    Destination destination = output.destination("suggested");
    Saved<Summary> trial =
        ProgressBar.during(parts.err(), "Trying", bar -> suggestion.run(destination, bar));
    printer.tell(trial);
    if (trial.result().outcome() != Outcome.COMPLETED) {
      return ExitStatus.ENDED_EARLY;
    }
    return trial.succeeded() ? ExitStatus.DONE : ExitStatus.CHECK_FAILED;
  }

  private Scenario given() {
    Scenario rig = Scenario.empty();
    rig = material == null ? rig : rig.set("material=" + material);
    rig = rig.set("plant.length=" + length).set("plant.delay=" + delay);
    if (map != null) {
      rig =
          rig.with("map.type", "table").set("map.file='" + map.toString().replace("'", "''") + "'");
    }
    return changes.applyTo(rig);
  }

  /** Reads the curvature as a scenario would. */
  private double number(String text) {
    Scenario read = parts.stefan().prepare(Scenario.paper().set("map.hessian=" + text)).scenario();
    double value = Double.parseDouble(read.get("map.hessian").orElseThrow());
    if (value == 0) {
      throw Refusal.of("--curvature", "must not be 0");
    }
    return value;
  }
}
