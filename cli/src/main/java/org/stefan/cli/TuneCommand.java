package org.stefan.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stefan.results.Destination;
import org.stefan.results.Saved;
import org.stefan.results.Tuned;
import org.stefan.results.Tuner;
import org.stefan.results.internal.request.Refusal;
import org.stefan.simulation.Metric;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code stefan tune}. */
@Command(
    description =
        "Finds the values that make a metric best, or that fit the scenario's measured data. If it is stopped, the best so far is kept.",
    footer = {
      "%nExamples:",
      "  stefan tune --free controller.gain=-1..-0.01 --minimize lost_output",
      "  stefan tune examples/lake-ice.yaml --free plant.front_flux=0..50 \\",
      "    --free wall.heat_transfer=5..100"
    })
final class TuneCommand implements Callable<Integer> {
  @Parameters(
      arity = "0..1",
      paramLabel = "SCENARIO",
      description = "A YAML file. Default: the paper's case.")
  private @Nullable Path file;

  @Option(
      names = "--free",
      required = true,
      paramLabel = "KEY=LOW..HIGH",
      description = "A key to find, and its range. Repeatable.")
  private List<String> free = new ArrayList<>();

  @Option(
      names = "--minimize",
      paramLabel = "METRIC",
      description = "A field of summary.json. Default: the gap from the measured data.")
  private @Nullable String least;

  @Option(names = "--maximize", paramLabel = "METRIC", description = "In place of --minimize.")
  private @Nullable String greatest;

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "The most runs to search with. Default: a few hundred for each key.")
  private @Nullable Integer runs;

  @Option(
      names = "--seeds",
      paramLabel = "N",
      description = "How many seeds a scenario with noise is run with. Default: 10.")
  private @Nullable Integer seeds;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Selects the path of the search. Default: 0.")
  private long seed;

  @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core.")
  private @Nullable Integer threads;

  @Mixin private PartOptions parts = new PartOptions();
  @Mixin private ScenarioOptions scenario = new ScenarioOptions();
  @Mixin private OutputOptions output = new OutputOptions();

  @Override
  public Integer call() {
    Tuner tuner = tuner();
    Printer printer = new Printer(parts);
    printer.advise(tuner.findings());
    String name = ScenarioOptions.nameOf(file);
    Destination destination = output.destination(name + "-tuned").named(name);
    return GracefulStop.around(
        () -> {
          Saved<Tuned> saved =
              ProgressBar.during(parts.err(), "Tuning", bar -> tuner.run(destination, bar));
          printer.tell(saved);
          return saved.succeeded() ? ExitStatus.DONE : ExitStatus.ENDED_EARLY;
        });
  }

  private Tuner tuner() {
    if (least != null && greatest != null) {
      throw Refusal.of("--maximize", "cannot be given with --minimize");
    }
    Tuner tuner = Tuner.of(parts.stefan(), scenario.read(file), free).seed(seed);
    tuner = least == null ? tuner : tuner.minimize(metric("--minimize", least));
    tuner = greatest == null ? tuner : tuner.maximize(metric("--maximize", greatest));
    tuner = runs == null ? tuner : tuner.runs(runs);
    tuner = seeds == null ? tuner : tuner.seeds(seeds);
    return threads == null ? tuner : tuner.threads(threads);
  }

  private static Metric metric(String option, String key) {
    String known = Stream.of(Metric.values()).map(Metric::key).collect(Collectors.joining(", "));
    return Stream.of(Metric.values())
        .filter(metric -> metric.key().equals(key))
        .findFirst()
        .orElseThrow(() -> Refusal.of(option, "'" + key + "' is no metric; they are " + known));
  }
}
