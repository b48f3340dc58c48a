package org.stefan.results.internal.run;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.stefan.results.internal.report.Axis;
import org.stefan.results.internal.report.Report;
import org.stefan.results.internal.trace.Sampling;
import org.stefan.results.internal.trace.TimePlot;
import org.stefan.results.internal.trace.Trace;
import org.stefan.simulation.Sample;
import org.stefan.simulation.SignalInfo;
import org.stefan.simulation.Simulation;

/**
 * The signals that parts log. Those of one name and unit share a chart, so an estimate lies beside
 * what it estimates, and {@code NAME_low} with {@code NAME_high} is a band about {@code NAME}.
 */
final class Signals {
  private static final String LOW = "_low";
  private static final String HIGH = "_high";

  private final List<SignalInfo> infos;
  private final Map<String, Trace> traces = new LinkedHashMap<>();
  private final Set<SignalInfo> drawn = new HashSet<>();

  Signals(Simulation simulation, Sampling sampling) {
    infos = simulation.signals();
    infos.forEach(info -> traces.put(info.key(), new Trace(sampling)));
  }

  void add(Sample sample) {
    traces.forEach((key, trace) -> trace.add(sample.get(key)));
  }

  /** Adds the signals of a name and unit to a plot, and returns whether there are any. */
  boolean addTo(TimePlot plot, String name, String unit) {
    List<SignalInfo> alike =
        infos.stream()
            .filter(info -> nameOf(info).equals(name) && info.unit().equals(unit))
            .toList();
    for (SignalInfo info : alike) {
      plot.line(info.key(), trace(info.key()));
      if (hasBand(info.key())) {
        plot.band(info.key(), trace(info.key() + LOW), trace(info.key() + HIGH));
      }
    }
    drawn.addAll(alike);
    return !alike.isEmpty();
  }

  /** Returns a plot for each name that {@link #addTo} has not placed. */
  List<TimePlot> rest() {
    List<TimePlot> plots = new ArrayList<>();
    for (SignalInfo info : infos) {
      if (!drawn.contains(info) && !isBand(info)) {
        TimePlot plot = new TimePlot(info.key(), Axis.linear(nameOf(info), info.unit()));
        addTo(plot, nameOf(info), info.unit());
        plots.add(plot);
      }
    }
    return plots;
  }

  /** Adds the table of what each signal is. */
  void describe(Report report) {
    if (!infos.isEmpty()) {
      report
          .heading("Signals of the parts")
          .table(
              List.of("signal", "unit", "meaning"),
              infos.stream().map(info -> List.of(info.key(), info.unit(), info.help())).toList());
    }
    if (infos.stream().anyMatch(this::isBand)) {
      report.paragraph(
          "An estimate is drawn beside what it estimates. Its band reaches from its signal _low to its signal _high.");
    }
  }

  private boolean isBand(SignalInfo info) {
    return traces.keySet().stream()
        .filter(this::hasBand)
        .anyMatch(key -> info.key().equals(key + LOW) || info.key().equals(key + HIGH));
  }

  private boolean hasBand(String key) {
    return traces.containsKey(key + LOW) && traces.containsKey(key + HIGH);
  }

  private Trace trace(String key) {
    return Objects.requireNonNull(traces.get(key));
  }

  private static String nameOf(SignalInfo info) {
    return info.key().substring(info.key().indexOf('.') + 1);
  }
}
