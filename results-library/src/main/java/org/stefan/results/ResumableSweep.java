package org.stefan.results;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.stefan.results.internal.files.Provenance;
import org.stefan.results.internal.sweep.FormerPresets;
import org.stefan.results.internal.sweep.Journal;
import org.stefan.results.internal.sweep.Manifest;
import org.stefan.results.internal.sweep.Results;
import org.stefan.results.internal.sweep.SweepFolder;
import org.stefan.results.internal.sweep.SweepReport;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.Stefan;
import org.stefan.simulation.sweep.Cluster;
import org.stefan.simulation.sweep.Findings;
import org.stefan.simulation.sweep.Row;
import org.stefan.simulation.sweep.Sweep;

/**
 * A sweep in a folder, as {@code stefan sweep} runs it. Each row is on the disk as soon as it is
 * finished, so opening the same sweep again resumes it. It holds the folder until it is closed.
 *
 * <pre>{@code
 * try (ResumableSweep sweep = ResumableSweep.open(stefan, scenario, Destination.of(folder), 2)) {
 *   sweep.finish(done -> System.out.println(done + " of " + sweep.size()));
 * }
 * }</pre>
 */
public final class ResumableSweep implements AutoCloseable {
  private final Stefan stefan;
  private final Sweep sweep;
  private final String name;
  private final int threads;
  private final Findings findings;
  private final SweepFolder folder;

  private ResumableSweep(Stefan stefan, Sweep sweep, Destination destination, int threads) {
    this.stefan = stefan;

    this.threads = threads;
    name = destination.name();
    Results.requireRoom(sweep);
    findings = sweep.check(threads);
    folder =
        SweepFolder.open(
            destination.chosen(),
            destination.stem(),
            destination.overwrites(),
            Manifest.of(sweep, stefan.plugins()),
            sweep,
            destination.sparing(sweep.scenario().files()).inputs());
    try {
      this.sweep = FormerPresets.continuing(stefan, sweep, folder.path(), folder.remarks()::add);
    } catch (RuntimeException e) {
      folder.close();
      throw e;
    }
  }

  /**
   * Checks the scenario's sweep, and takes its folder. A fresh destination finds this sweep's
   * earlier folder if there is one. Overwriting discards a finished sweep or a different one, never
   * this one's half-done work.
   *
   * @throws org.stefan.simulation.InvalidScenarioException with every problem found
   */
  public static ResumableSweep open(
      Stefan stefan, Scenario scenario, Destination destination, int threads) {
    return new ResumableSweep(stefan, Sweep.of(stefan, scenario), destination, threads);
  }

  /** Returns what checking found, short of mistakes. */
  public Findings findings() {
    return findings;
  }

  /** Returns what to know about resuming here, such as that another release began the sweep. */
  public List<String> remarks() {
    return List.copyOf(folder.remarks());
  }

  /** Returns the sweep's folder. */
  public Path folder() {
    return folder.path();
  }

  /** Returns the number of runs. */
  public int size() {
    return sweep.size();
  }

  /** Returns the number of runs that have their row. */
  public int finished() {
    return folder.journal().count();
  }

  /**
   * Runs what is missing, then writes {@code results.csv} and the report. The result is the first
   * run of each of the ten best settings, best first.
   *
   * @param progress is told {@link #finished} after each run; what it throws stops the sweep
   */
  public Saved<List<Integer>> finish(IntConsumer progress) {
    return complete((runs, keep) -> sweep.run(runs, threads, keep), progress);
  }

  /** Does the same on a cluster. */
  public Saved<List<Integer>> finishOn(Cluster cluster, String address, IntConsumer progress) {
    return complete(
        (runs, keep) -> cluster.run(address, sweep, stefan.plugins(), runs, keep), progress);
  }

  private Saved<List<Integer>> complete(
      BiConsumer<IntStream, Consumer<Row>> runner, IntConsumer progress) {
    Journal journal = folder.journal();
    if (finished() < size()) {
      runner.accept(
          journal.missing(),
          row -> {
            journal.add(row.run(), sweep.values(row.run()), row.summary());
            progress.accept(journal.count());
          });
    }
    SweepReport report = new SweepReport(stefan, sweep, findings, folder.writeResults());
    folder.writeReport(report.page(name), Provenance.of(stefan));
    return new Saved<>(
        folder(), report.bestRuns(), true, report.verdict(), report.lines(), report.doubts());
  }

  @Override
  public void close() {
    folder.close();
  }
}
