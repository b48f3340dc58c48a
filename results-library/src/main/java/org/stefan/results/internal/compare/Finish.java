package org.stefan.results.internal.compare;

import java.util.List;
import java.util.Map;
import org.stefan.results.internal.report.SeriesThinner;
import org.stefan.simulation.Column;
import org.stefan.simulation.Simulation;
import org.stefan.simulation.Summary;

/**
 * A run that has ended.
 *
 * @param means the period mean of s at the times
 * @param series for a contender's first seed, what else is plotted
 */
@SuppressWarnings("ArrayRecordComponent") // Points of a plot, never compared.
record Finish(Summary summary, double[] times, double[] means, Map<Column, SeriesThinner> series) {
  static Finish of(Simulation simulation, boolean detailed) {
    Track track = new Track(simulation, detailed);
    Summary summary = simulation.run(List.of(track.watcher));
    return new Finish(
        summary, track.times.build().toArray(), track.means.build().toArray(), track.series);
  }
}
