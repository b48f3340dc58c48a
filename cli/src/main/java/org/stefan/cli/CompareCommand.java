package org.stefan.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.stefan.results.Comparison;
import org.stefan.results.Destination;
import org.stefan.results.internal.request.Limits;
import org.stefan.simulation.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code stefan compare}. */
@Command(
    description = "Runs scenarios or settings side by side, for one table and overlaid plots.",
    footer = {
      "%nExamples:",
      "  stefan compare --vary controller.type=predictor,newton,phase-safe",
      "  stefan compare a.yaml b.yaml --vary plant.delay=0,0.5",
      "  stefan compare --vary estimator.type=washout,least-squares \\",
      "    --set conditions.output_noise=0.001 --seeds 20"
    })
final class CompareCommand implements Callable<Integer> {

  @Parameters(paramLabel = "SCENARIO", description = "YAML files. Default: the paper's case.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--vary",
      paramLabel = "KEY=A,B,C",
      description = "Tries each value of a key. Repeatable: every mix is run.")
  private List<String> varied = new ArrayList<>();

  @Option(
      names = "--seeds",
      paramLabel = "N",
      description = "How many seeds a scenario with noise is run with. Default: 10.")
  private int seeds = Limits.USUAL_SEEDS;

  @Mixin private PartOptions parts = new PartOptions();
  @Mixin private ScenarioOptions scenario = new ScenarioOptions();
  @Mixin private OutputOptions output = new OutputOptions();

  @Override
  public Integer call() {
    Map<String, Scenario> scenarios = scenarios();
    Comparison comparison = Comparison.of(parts.stefan(), scenarios, Varied.byKey(varied), seeds);
    Printer printer = new Printer(parts);
    printer.advise(comparison.findings());
    Destination destination =
        output.destination("compare").named(String.join(", ", scenarios.keySet()));
    printer.tell(
        ProgressBar.during(parts.err(), "Comparing", bar -> comparison.run(destination, bar)));
    return ExitStatus.DONE;
  }

  /** Files of the same name are told apart by their paths. */
  private Map<String, Scenario> scenarios() {
    if (files.isEmpty()) {
      return Map.of(ScenarioOptions.nameOf(null), scenario.read(null));
    }
    boolean distinct =
        files.stream().map(ScenarioOptions::nameOf).distinct().count() == files.size();
    Map<String, Scenario> scenarios = new LinkedHashMap<>();
    for (Path file : files) {
      String name = distinct ? ScenarioOptions.nameOf(file) : file.toString();
      while (scenarios.containsKey(name)) {
        name += " again";
      }
      scenarios.put(name, scenario.read(file));
    }
    return scenarios;
  }
}
