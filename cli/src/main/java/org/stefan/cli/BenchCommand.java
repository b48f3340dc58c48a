package org.stefan.cli;

import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stefan.benchmarks.BenchmarkException;
import org.stefan.benchmarks.Everyday;
import org.stefan.benchmarks.Jmh;
import org.stefan.benchmarks.Job;
import org.stefan.cli.bench.EverydayFiles;
import org.stefan.cli.bench.JmhFiles;
import org.stefan.cli.bench.RaceFiles;
import org.stefan.results.internal.files.Provenance;
import org.stefan.results.internal.files.ResultFolder;
import org.stefan.results.internal.run.Account;
import org.stefan.simulation.Metric;
import org.stefan.simulation.Outcome;
import org.stefan.simulation.Simulation;
import org.stefan.simulation.Summary;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code stefan bench}. */
@Command(
    description = "Times a scenario or the parts with JMH, or this product against C and SciPy.",
    footer = {
      "%nExamples:",
      "  stefan bench benchmarks/scenarios/paper-1e-6.yaml --quick",
      "  stefan bench --everyday",
      "  stefan bench --suite=Probe",
      "  stefan bench --baselines"
    })
final class BenchCommand implements Callable<Integer> {
  @CommandLine.Parameters(
      arity = "0..1",
      paramLabel = "SCENARIO",
      description = "A YAML file. Default: the paper's case.")
  private @Nullable Path file;

  @Option(
      names = "--quick",
      description =
          "Fewer iterations: under 20 s for a scenario. With --baselines, only the accuracy 1e-6.")
  private boolean quick;

  @Option(
      names = "--suite",
      arity = "0..1",
      paramLabel = "PATTERN",
      description = "Times the built-in parts, or those that match.")
  private @Nullable String suite;

  @Option(
      names = "--baselines",
      description = "Times the paper's case beside CVODE and SciPy, from 1e-3 to 1e-9.")
  private boolean baselines;

  @Option(
      names = "--everyday",
      arity = "0..1",
      paramLabel = "NAME",
      description =
          "Times the everyday scenarios at default settings, or those that match, with their errors.")
  private @Nullable String everyday;

  @Option(
      names = "--against",
      paramLabel = "FOLDER",
      description = "With --everyday: also times the version whose jars are in this lib folder.")
  private @Nullable Path against;

  @Mixin private PartOptions parts = new PartOptions();
  @Mixin private ScenarioOptions scenario = new ScenarioOptions();
  @Mixin private OutputOptions output = new OutputOptions();

  @Override
  public Integer call() {
    long modes = Stream.of(suite != null, baselines, everyday != null).filter(on -> on).count();
    if (against != null && everyday == null) {
      throw new BenchmarkException("--against goes with --everyday", null);
    }
    if (modes == 0) {
      return timeScenario();
    }
    if (modes > 1 || file != null || scenario.changesKeys() || !parts.plugins().isEmpty()) {
      throw new BenchmarkException(
          "--everyday, --suite and --baselines each stand alone: they take no scenario, --set or --plugin",
          null);
    }
    if (everyday != null) {
      return timeEveryday(everyday);
    }
    try (ResultFolder folder =
        baselines
            ? output.open("baselines", RaceFiles.NAMES)
            : output.open("suite", JmhFiles.NAMES)) {
      boolean passed = true;
      if (suite == null) {
        try (ProgressBar bar = ProgressBar.start(parts.err(), "Timing")) {
          passed = new RaceFiles(bar.above(parts.out())).write(quick, folder, bar);
        }
      } else {
        parts.out().println("Running JMH; the whole suite takes several minutes.");
        JmhFiles.writeSuite(
            ProgressBar.during(
                parts.err(), "Timing", bar -> Jmh.suite(Objects.requireNonNull(suite), quick, bar)),
            folder,
            parts.out());
      }
      finish(folder);
      return passed ? ExitStatus.DONE : ExitStatus.CHECK_FAILED;
    }
  }

  private int timeEveryday(String part) {
    Everyday scenarios = new Everyday(against, quick);
    try (ResultFolder folder = output.open("everyday", EverydayFiles.NAMES)) {
      parts
          .out()
          .println(
              "Running JMH for about " + (quick ? 6 : 20) + " s on each scenario and version.");
      try (ProgressBar bar = ProgressBar.start(parts.err(), "Timing")) {
        EverydayFiles.write(scenarios, part, folder, bar.above(parts.out()), bar);
      }
      finish(folder);
      return ExitStatus.DONE;
    }
  }

  private int timeScenario() {
    Simulation simulation = parts.stefan().prepare(scenario.read(file));
    new Printer(parts).advise(simulation);
    String name = ScenarioOptions.nameOf(file);
    try (ResultFolder folder = output.open(name + "-bench", JmhFiles.NAMES)) {
      Summary trial = simulation.run();
      parts.out().println(quick ? "Running JMH for about 10 s." : "Running JMH for about 35 s.");
      Jmh jmh =
          ProgressBar.during(
              parts.err(),
              "Timing",
              bar ->
                  Jmh.scenario(
                      new Job(simulation.scenario().toYaml(), parts.plugins()),
                      trial.get(Metric.SOLVE_SECONDS),
                      quick,
                      bar));
      JmhFiles.writeScenario(
          jmh,
          name,
          new Account(simulation, trial),
          Provenance.of(parts.stefan()),
          folder,
          parts.out());
      finish(folder);
      return trial.outcome() == Outcome.COMPLETED ? ExitStatus.DONE : ExitStatus.ENDED_EARLY;
    }
  }

  private void finish(ResultFolder folder) {
    folder.commit();
    OutputOptions.announce(folder.path(), parts.out());
  }
}
