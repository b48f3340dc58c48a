package org.stefan.results.internal.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.stefan.results.internal.report.LineChart;
import org.stefan.results.internal.report.Words;
import org.stefan.results.internal.trace.TimePlot;
import org.stefan.simulation.Summary;

/** A run's events: as a line of the account, and as lines across a chart. */
final class EventMarks implements TimePlot.Overlay {
  /** More lines than this in one chart would hide the data. */
  private static final int MOST_LINES = 12;

  /** The times by name, in the order in which the names first occur. */
  private final Map<String, List<Double>> times = new LinkedHashMap<>();

  EventMarks(Summary summary) {
    summary
        .events()
        .forEach(
            event ->
                times.computeIfAbsent(event.name(), name -> new ArrayList<>()).add(event.time()));
  }

  @Override
  public void addTo(LineChart chart, double from, double to) {
    times.forEach(
        (name, all) -> {
          List<Double> within = all.stream().filter(time -> time >= from && time <= to).toList();
          if (within.size() <= MOST_LINES) {
            within.forEach(time -> chart.markX(name, time));
          }
        });
  }

  /** Returns such as {@code born at 5 s and 155 s; trigger 812 times, from 0 s to 99 s}, if any. */
  Optional<String> sentence() {
    List<String> phrases = new ArrayList<>();
    times.forEach(
        (name, all) ->
            phrases.add(
                name
                    + (all.size() <= 3
                        ? all.stream()
                            .map(EventMarks::when)
                            .collect(Collectors.joining(" and ", " at ", ""))
                        : " "
                            + Words.count(all.size())
                            + " times, from "
                            + when(all.get(0))
                            + " to "
                            + when(all.get(all.size() - 1)))));
    return phrases.isEmpty() ? Optional.empty() : Optional.of(String.join("; ", phrases));
  }

  private static String when(double time) {
    return Words.quantity(time, "s");
  }
}
