package org.stefan.cli;

import java.nio.file.Path;
import java.util.ServiceLoader;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.stefan.results.internal.files.ResultFolder;
import org.stefan.results.internal.run.RunFiles;
import org.stefan.results.internal.sweep.Journal;
import org.stefan.results.internal.sweep.Manifest;
import org.stefan.results.internal.sweep.Progress;
import org.stefan.results.internal.sweep.Results;
import org.stefan.results.internal.sweep.SweepFolder;
import org.stefan.results.internal.sweep.SweepReport;
import org.stefan.simulation.Simulation;
import org.stefan.simulation.sweep.Cluster;
import org.stefan.simulation.sweep.Findings;
import org.stefan.simulation.sweep.Row;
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
  private static final int MOST_THREADS = 1024;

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
    if (threads < 1 || threads > MOST_THREADS) {
      throw new SweepException("--threads must be from 1 to " + MOST_THREADS + ", not " + threads);
    }
    Sweep sweep = Sweep.of(parts.stefan(), scenario.read(file));
    String version = new Main.Version().getVersion()[0];
    Manifest manifest = Manifest.of(sweep, parts.plugins(), version);
    String name = ScenarioOptions.nameOf(file);
    if (replay != null) {
      return replay(sweep, manifest, name, replay);
    }
    Results.requireRoom(sweep);
    Findings findings = sweep.check(threads);
    findings.notes().forEach(note -> parts.err().println("note: " + note));
    findings.warnings().forEach(warning -> parts.err().println("warning: " + warning));
    try (SweepFolder folder =
        SweepFolder.open(output.chosen(), name, output.overwrite(), manifest, sweep)) {
      folder.remarks().forEach(remark -> parts.err().println("warning: " + remark));
      finish(sweep, folder);
      SweepReport report = new SweepReport(sweep, findings, folder.writeResults());
      folder.writeReport(report.page(name));
      report.lines().forEach(parts.out()::println);
      OutputOptions.announce(folder.path(), parts.out());
    }
    return ExitStatus.DONE;
  }

  private void finish(Sweep sweep, SweepFolder folder) {
    Journal journal = folder.journal();
    try (Progress progress =
        new Progress(parts.out(), folder.path(), journal.count(), sweep.size())) {
      if (journal.count() == sweep.size()) {
        return;
      }
      Consumer<Row> keep =
          row -> {
            journal.add(row.run(), sweep.values(row.run()), row.summary());
            progress.advance();
          };
      if (master == null) {
        sweep.run(journal.missing(), threads, keep);
      } else {
        cluster().run(master, sweep, parts.plugins(), journal.missing(), keep);
      }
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

  private int replay(Sweep sweep, Manifest manifest, String name, int run) {
    if (run < 0 || run >= sweep.size()) {
      throw new SweepException("--replay must be from 0 to " + (sweep.size() - 1) + ", not " + run);
    }
    Simulation simulation = parts.stefan().prepare(sweep.scenario(run));
    ScenarioOptions.advise(simulation, parts.err());
    String title = name + "-run-" + run;
    Path chosen = output.chosen();
    try (ResultFolder folder =
        chosen != null && SweepFolder.holds(chosen, manifest)
            ? ResultFolder.at(chosen.resolve("run-" + run), RunFiles.NAMES, output.overwrite())
            : output.open(title, RunFiles.NAMES)) {
      return ExitStatus.of(
          RunCommand.runInto(folder, simulation, title, parts, new ExportOptions()));
    }
  }
}
