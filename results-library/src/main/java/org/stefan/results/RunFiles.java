package org.stefan.results;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.stefan.results.internal.export.Recording;
import org.stefan.results.internal.files.Json;
import org.stefan.results.internal.files.Provenance;
import org.stefan.results.internal.files.ResultFolder;
import org.stefan.results.internal.report.Report;
import org.stefan.results.internal.report.TextTable;
import org.stefan.results.internal.request.Limits;
import org.stefan.results.internal.run.Account;
import org.stefan.results.internal.run.RunReport;
import org.stefan.results.internal.run.SummaryFields;
import org.stefan.results.internal.run.Trajectory;
import org.stefan.simulation.CheckedRun;
import org.stefan.simulation.Column;
import org.stefan.simulation.Outcome;
import org.stefan.simulation.Sample;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.Simulation;
import org.stefan.simulation.Stefan;
import org.stefan.simulation.Summary;
import org.stefan.simulation.Watcher;

/**
 * One run, written as {@code stefan run} writes it: trajectory, summary, scenario and report.
 * Immutable.
 *
 * <pre>{@code
 * Saved<Summary> run = RunFiles.of(stefan, scenario).exporting(Export.NPZ).run(Destination.fresh("mine"));
 * }</pre>
 */
public final class RunFiles {
  private static final List<String> NAMES =
      List.of("trajectory.csv", "summary.json", "scenario.yaml", Report.FILE);

  private final Simulation simulation;
  private final Provenance provenance;
  private final List<Export> exports;
  private final int points;
  private final boolean checked;

  private RunFiles(
      Simulation simulation,
      Provenance provenance,
      List<Export> exports,
      int points,
      boolean checked) {
    this.simulation = simulation;
    this.provenance = provenance;
    this.exports = exports;
    this.points = points;
    this.checked = checked;
  }

  /**
   * Checks the scenario.
   *
   * @throws org.stefan.simulation.InvalidScenarioException with every problem found
   */
  public static RunFiles of(Stefan stefan, Scenario scenario) {
    return new RunFiles(
        stefan.prepare(scenario), Provenance.of(stefan), List.of(), Limits.USUAL_POINTS, true);
  }

  /** Returns the checked scenario, with its notes and warnings. */
  public Simulation simulation() {
    return simulation;
  }

  /** Returns a copy that also writes these files of arrays. */
  public RunFiles exporting(Export... formats) {
    return new RunFiles(
        simulation, provenance, Stream.of(formats).distinct().toList(), points, checked);
  }

  /** Returns a copy that exports so many temperatures at each time, in place of 65. */
  public RunFiles exportPoints(int count) {
    if (count < 2) {
      throw new IllegalArgumentException("a profile needs at least 2 points, not " + count);
    }
    return new RunFiles(simulation, provenance, exports, count, checked);
  }

  /** Returns a copy that does not estimate its error, as {@link Simulation#runChecked} does. */
  public RunFiles withoutCheck() {
    return new RunFiles(simulation, provenance, exports, points, false);
  }

  /** Runs to the end, and writes the files. */
  public Saved<Summary> run(Destination destination) {
    return run(destination, share -> {});
  }

  /** Does the same, and tells the share of the duration that is done. */
  public Saved<Summary> run(Destination destination, DoubleConsumer progress) {
    return write(
        destination,
        checked ? simulation::runChecked : unchecked(simulation::run),
        sample -> progress.accept(sample.get(Column.TIME) / simulation.duration()));
  }

  /**
   * Writes the files of a run that the caller drives. Its error is not estimated.
   *
   * @param driver runs the {@link #simulation} with the given watchers, and returns its summary. It
   *     may step the run, but not restore it: the rows are already written.
   */
  public Saved<Summary> record(Destination destination, Function<List<Watcher>, Summary> driver) {
    double[] latest = {Double.NEGATIVE_INFINITY};
    return write(
        destination,
        unchecked(driver),
        sample -> {
          double time = sample.get(Column.TIME);
          if (time <= latest[0]) {
            throw new IllegalStateException("a run that is being written cannot be restored");
          }
          latest[0] = time;
        });
  }

  private static Function<List<Watcher>, CheckedRun> unchecked(
      Function<List<Watcher>, Summary> driver) {
    return watchers -> new CheckedRun(driver.apply(watchers), Optional.empty());
  }

  private Saved<Summary> write(
      Destination destination,
      Function<List<Watcher>, CheckedRun> driver,
      Consumer<Sample> observer) {
    Optional<Recording> recording =
        exports.isEmpty() ? Optional.empty() : Optional.of(new Recording(simulation, points));
    List<String> files =
        Stream.concat(NAMES.stream(), exports.stream().map(Export::fileName)).toList();
    try (ResultFolder folder = destination.open(files, simulation.scenario())) {
      RunReport report = new RunReport(simulation);
      CheckedRun run;
      try (Trajectory trajectory = new Trajectory(simulation, folder.open("trajectory.csv"))) {
        Consumer<Sample> rows =
            recording.isPresent() ? trajectory.andThen(recording.get()) : trajectory;
        Watcher figures = report.watcher();
        run =
            driver.apply(
                List.of(
                    new Watcher(simulation.outputEvery(), rows),
                    new Watcher(figures.every(), figures.observer().andThen(observer))));
      }
      Summary summary = run.summary();
      folder.write("summary.json", Json.pretty(SummaryFields.json(summary, provenance)));
      report.finish(destination.name(), run).save(folder, provenance);
      exports.forEach(format -> format.write(recording.orElseThrow(), folder));
      folder.commit();
      Account account = new Account(simulation, summary);
      return new Saved<>(
          folder.path(),
          summary,
          summary.outcome() == Outcome.COMPLETED,
          account.verdict(),
          TextTable.topics(account.lines()),
          Stream.concat(run.warning().stream(), leftOver(folder.path())).toList());
    }
  }

  private Stream<String> leftOver(Path folder) {
    return Stream.of(Export.values())
        .filter(
            format -> !exports.contains(format) && Files.exists(folder.resolve(format.fileName())))
        .map(format -> format.fileName() + " is from an earlier run, and was left as it is");
  }
}
