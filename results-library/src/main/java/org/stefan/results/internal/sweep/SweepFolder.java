package org.stefan.results.internal.sweep;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stefan.results.internal.files.HeldFile;
import org.stefan.results.internal.files.Provenance;
import org.stefan.results.internal.files.ResultFileException;
import org.stefan.results.internal.files.ResultFolder;
import org.stefan.results.internal.files.WorkingDirectory;
import org.stefan.results.internal.report.Report;
import org.stefan.results.internal.run.ResultsTable;
import org.stefan.simulation.sweep.Dimension;
import org.stefan.simulation.sweep.Sweep;

/** The folder of one sweep, which it holds alone, and which outlives any one process. */
public final class SweepFolder implements AutoCloseable {
  private static final String LOCK = ResultFolder.SWEEP_LOCK;
  private static final String SCENARIO = "scenario.yaml";

  /** In the order of removal: rows must never outlive the manifest that says whose they are. */
  private static final List<String> NAMES =
      List.of(Journal.NAME, ResultsTable.NAME, Report.FILE, Manifest.NAME, SCENARIO);

  private final Path path;
  private final Sweep sweep;
  private final HeldFile lock;
  private final List<String> remarks = new ArrayList<>();
  private @Nullable Journal journal;

  private SweepFolder(Path path, Sweep sweep) {
    this.path = path;
    this.sweep = sweep;
    lock = lock(path);
  }

  /**
   * Opens the user's folder, or else this sweep's own under {@code results/}, or else a new one.
   * Overwriting discards a finished sweep or another one, but never this one's half-done work: the
   * same command must resume.
   */
  public static SweepFolder open(
      @Nullable Path chosen,
      String name,
      boolean overwrite,
      Manifest manifest,
      Sweep sweep,
      List<Path> inputs) {
    Path path =
        chosen != null
            ? chosen
            : earlier(name, manifest).orElseGet(() -> ResultFolder.fresh(Path.of(""), name).path());
    // Refuses a folder of other results before the lock file is left in it.
    ResultFolder.at(path, NAMES, overwrite || Manifest.in(path).isPresent());
    SweepFolder folder = new SweepFolder(path, sweep);
    try {
      folder.take(manifest, overwrite, inputs);
      return folder;
    } catch (RuntimeException e) {
      folder.close();
      throw e;
    }
  }

  /**
   * Returns whether a folder holds a sweep.
   *
   * @throws ResultFileException if that is not the given one
   */
  public static boolean holds(Path path, Manifest manifest) {
    Optional<Manifest> earlier = Manifest.in(path);
    List<String> changes = earlier.map(manifest::changesSince).orElse(List.of());
    if (!changes.isEmpty()) {
      throw new ResultFileException(
          path,
          "it holds a different sweep: "
              + String.join("; ", changes)
              + ". Undo that to go on with it, choose another folder, or discard it with"
              + " --overwrite");
    }
    return earlier.isPresent();
  }

  public Path path() {
    return path;
  }

  public Journal journal() {
    return Objects.requireNonNull(journal);
  }

  /** Returns what the user should know about resuming here. */
  public List<String> remarks() {
    return remarks;
  }

  /** Writes {@code results.csv} once every run has its row, and returns its path. */
  public Path writeResults() {
    write(ResultsTable.NAME, journal()::copyInOrder);
    return path.resolve(ResultsTable.NAME);
  }

  public void writeReport(Report report, Provenance provenance) {
    write(Report.FILE, out -> report.writeTo(out, provenance));
  }

  @Override
  public void close() {
    try (lock) {
      if (journal != null) {
        journal.close();
      }
    } catch (IOException e) {
      throw new ResultFileException(path.resolve(LOCK), e);
    }
  }

  private static Optional<Path> earlier(String name, Manifest manifest) {
    Pattern ours = Pattern.compile(Pattern.quote(ResultFolder.folderName(name)) + "(-\\d+)?");
    return Stream.ofNullable(WorkingDirectory.locate(Path.of("results")).toFile().listFiles())
        .flatMap(Arrays::stream)
        .filter(folder -> ours.matcher(folder.getName()).matches())
        .map(File::toPath)
        .sorted()
        .filter(folder -> isOf(folder, manifest))
        .findFirst();
  }

  private static boolean isOf(Path folder, Manifest manifest) {
    return Manifest.in(folder).map(manifest::changesSince).filter(List::isEmpty).isPresent();
  }

  private static HeldFile lock(Path folder) {
    Path file = folder.resolve(LOCK);
    try {
      return HeldFile.take(file, StandardOpenOption.CREATE)
          .orElseThrow(() -> ResultFolder.liveSweep(folder));
    } catch (IOException e) {
      throw new ResultFileException(file, e);
    }
  }

  private void take(Manifest manifest, boolean overwrite, List<Path> inputs) {
    boolean resume =
        overwrite
            ? isOf(path, manifest) && !Files.exists(path.resolve(Report.FILE))
            : holds(path, manifest);
    ResultFolder.spare(path, resume ? List.of(ResultsTable.NAME, Report.FILE) : NAMES, inputs);
    if (!resume) {
      try (ResultFolder files = ResultFolder.ofSweep(path, NAMES)) {
        NAMES.forEach(files::remove);
        files.write(Manifest.NAME, manifest.text());
        files.write(SCENARIO, manifest.withPlugins(sweep.scenario()).toYaml());
        files.commit();
      }
    }
    Manifest stored = Manifest.in(path).orElseThrow();
    if (!stored.program().equals(manifest.program())) {
      remarks.add(
          "this sweep was started by "
              + stored.program()
              + " and this is "
              + manifest.program()
              + ", whose numbers may differ; the finished rows are kept");
    }
    requireRanking(stored.fields());
    List<String> lacking = new ArrayList<>(manifest.fields());
    lacking.removeAll(stored.fields());
    if (!lacking.isEmpty()) {
      remarks.add(
          "this sweep keeps the columns that it was started with, which lack "
              + String.join(", ", lacking));
    }
    List<String> keys = sweep.dimensions().stream().map(Dimension::key).toList();
    journal = new Journal(path.resolve(Journal.NAME), sweep.size(), keys, stored.fields());
  }

  private void requireRanking(List<String> fields) {
    Optional<String> metric = sweep.ranking().map(ranking -> ranking.metric().key());
    if (metric.isPresent() && !fields.contains(metric.get())) {
      throw new ResultFileException(
          path,
          "its rows are from a release that had no "
              + metric.get()
              + "; rank by another metric, or choose another folder");
    }
  }

  private void write(String name, Consumer<OutputStream> content) {
    try (ResultFolder files = ResultFolder.ofSweep(path, List.of(name))) {
      content.accept(files.open(name));
      files.commit();
    }
  }
}
