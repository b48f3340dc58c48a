package org.stefan.results.internal.compare;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stefan.results.internal.trace.Sampling;
import org.stefan.results.internal.trace.Trace;
import org.stefan.simulation.CheckedRun;
import org.stefan.simulation.Column;
import org.stefan.simulation.Simulation;
import org.stefan.simulation.Summary;
import org.stefan.simulation.Watcher;

/**
 * A run that has ended.
 *
 * @param doubt what the check of its accuracy warns of
 * @param means the period mean of s
 * @param traces for a contender's first seed, all that is plotted
 */
record Finish(
    Summary summary, Optional<String> doubt, Trace.Points means, Map<Column, Trace> traces) {
  private static final List<Column> PLOTTED =
      List.of(Column.INTERFACE, Column.OUTPUT, Column.FLUX, Column.WALL_TEMPERATURE);

  static Finish of(Simulation simulation, boolean detailed, boolean checked) {
    Sampling sampling = Sampling.of(simulation);
    Trace front = new Trace(sampling);
    Map<Column, Trace> traces = new EnumMap<>(Map.of(Column.INTERFACE, front));
    PLOTTED.stream()
        .filter(column -> detailed && simulation.columns().contains(column))
        .forEach(column -> traces.computeIfAbsent(column, absent -> new Trace(sampling)));
    Watcher watcher =
        new Watcher(
            sampling.every(),
            sample -> traces.forEach((column, trace) -> trace.add(sample.get(column))));
    CheckedRun run =
        checked
            ? simulation.runChecked(List.of(watcher))
            : new CheckedRun(simulation.run(List.of(watcher)), Optional.empty());
    return new Finish(run.summary(), run.warning(), front.means(), detailed ? traces : Map.of());
  }
}
