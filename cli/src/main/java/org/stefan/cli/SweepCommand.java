package org.stefan.cli;

import java.nio.file.Path;
import java.util.ServiceLoader;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.stefan.results.Destination;
import org.stefan.results.ResumableSweep;
import org.stefan.results.RunFiles;
import org.stefan.results.Saved;
import org.stefan.results.internal.request.Limits;
import org.stefan.results.internal.request.Refusal;
import org.stefan.results.internal.sweep.Manifest;
import org.stefan.results.internal.sweep.SweepFolder;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.sweep.Cluster;
import org.stefan.simulation.sweep.Sweep;
import org.stefan.simulation.sweep.SweepException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code stefan sweep}. */
@Command(
    description =
        "Runs a scenario many times, as its sweep section says, and maps where it works. If it"
            + " is stopped, the same command resumes.",
    footer = {
      "%nExamples:",
      "  stefan sweep examples/gain-and-delay.yaml",
      "  stefan sweep examples/gain-and-delay.yaml --replay 17",
      "  stefan sweep examples/paper.yaml --set 'sweep.grid.plant.delay=[0, 0.5, 1]'",
      "  stefan sweep examples/gain-and-delay.yaml --spark 'local[2]'"
    })
final class SweepCommand implements Callable<Integer> {

  @CommandLine.Parameters(
      arity = "0..1",
      paramLabel = "SCENARIO",
      description = "A YAML file. Default: the paper's case, with a sweep given by --set.")
  private @Nullable Path file;

  @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--spark",
      paramLabel = "MASTER",
      description = "Runs on Apache Spark, such as local[2] or spark://HOST:7077.")
  private @Nullable String master;

  @Option(
      names = "--replay",
      paramLabel = "RUN",
      description = "Runs only this row, with the files and the full report of `stefan run`.")
  private @Nullable Integer replay;

  @Mixin private PartOptions parts = new PartOptions();
  @Mixin private ScenarioOptions scenario = new ScenarioOptions();
  @Mixin private OutputOptions output = new OutputOptions();

  @Override
  public Integer call() {
    Refusal.unlessWithin("--threads", threads, Limits.MOST_THREADS);

    if (replay != null) {
      return replay(Sweep.of(parts.stefan(), scenario.read(file)), replay);
    }
    Destination destination = output.destination(ScenarioOptions.nameOf(file));
    Scenario given = scenario.read(file);
    Printer printer = new Printer(parts);
    try (ResumableSweep sweep =
        ProgressBar.during(
            parts.err(),
            "Checking",
            bar -> ResumableSweep.open(parts.stefan(), given, destination, threads))) {
      printer.advise(sweep.findings());
      sweep.remarks().forEach(remark -> parts.err().println("warning: " + remark));
      printer.tell(finish(sweep));
    }
    return ExitStatus.DONE;
  }

  private Saved<?> finish(ResumableSweep sweep) {
    try (SweepProgress progress =
        new SweepProgress(parts.out(), sweep.folder(), sweep.finished(), sweep.size())) {
      return master == null ? sweep.finish(progress) : sweep.finishOn(cluster(), master, progress);
    }
  }

  private static Cluster cluster() {
    return ServiceLoader.load(Cluster.class, SweepCommand.class.getClassLoader())
        .findFirst()
        .orElseThrow(
            () ->
                new SweepException(
                    "--spark needs the module sweep-spark on the class path; the launcher"
                        + " ./stefan of a checkout builds it"));
  }

  private int replay(Sweep sweep, int run) {
    if (run < 0 || run >= sweep.size()) {
      throw new SweepException("--replay must be from 0 to " + (sweep.size() - 1) + ", not " + run);
    }
    RunFiles files = RunFiles.of(parts.stefan(), sweep.scenario(run));
    new Printer(parts).advise(files.simulation());
    Destination own =
        output.destination(
            ScenarioOptions.nameOf(file),
            "run-" + run,
            folder -> SweepFolder.holds(folder, Manifest.of(sweep, parts.plugins())));
    return ExitStatus.of(RunCommand.run(files, own, parts).result());
  }
}
