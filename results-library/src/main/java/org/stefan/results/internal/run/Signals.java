package org.stefan.results.internal.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.stefan.results.internal.report.Axis;
import org.stefan.results.internal.report.Report;
import org.stefan.results.internal.trace.Sampling;
import org.stefan.results.internal.trace.TimePlot;
import org.stefan.results.internal.trace.Trace;
import org.stefan.simulation.Column;
import org.stefan.simulation.Sample;
import org.stefan.simulation.SignalInfo;
import org.stefan.simulation.Simulation;

/**
 * The signals that parts log. Those of one name and unit share a chart, one that is named after a
 * true value is held against it, and {@code NAME_deviation} is a band about {@code NAME}.
 */
final class Signals {
  private static final String DEVIATION = "_deviation";
  private static final int BAND_DEVIATIONS = 2;

  /** What a signal estimates, by its name and unit. */
  private static final Map<List<String>, Column> TRUTHS =
      Map.of(
          List.of("interface", "m"),
          Column.INTERFACE,
          List.of("wall_temperature", "°C"),
          Column.WALL_TEMPERATURE,
          List.of("energy", "m"),
          Column.ENERGY);

  /** A signal's values and, if it estimates a true value, its errors. */
  private record Logged(SignalInfo info, Trace values, @Nullable Column truth, Trace errors) {}

  private final Map<String, Logged> byKey = new LinkedHashMap<>();

  Signals(Simulation simulation, Sampling sampling) {
    for (SignalInfo info : simulation.signals()) {
      byKey.put(
          info.key(),
          new Logged(info, new Trace(sampling), TRUTHS.get(kindOf(info)), new Trace(sampling)));
    }
  }

  void add(Sample sample) {
    for (Logged signal : byKey.values()) {
      double value = sample.get(signal.info.key());
      signal.values.add(value);
      if (signal.truth != null) {
        signal.errors.add(value - sample.get(signal.truth));
      }
    }
  }

  boolean estimates(Column column) {
    return byKey.values().stream().anyMatch(signal -> signal.truth == column);
  }

  /** Adds the estimates of a column to its plot. */
  void addTo(TimePlot plot, Column column) {
    byKey.values().stream()
        .filter(signal -> signal.truth == column)
        .forEach(signal -> draw(plot, signal.info, signal.values));
  }

  /**
   * Returns a plot for each kind of signal: of its values, or if it is an estimate, of its error.
   */
  List<TimePlot> plots() {
    Map<List<String>, TimePlot> plots = new LinkedHashMap<>();
    for (Logged signal : byKey.values()) {
      if (!isBand(signal.info)) {
        draw(
            plots.computeIfAbsent(kindOf(signal.info), kind -> plotFor(signal)),
            signal.info,
            signal.truth == null ? signal.values : signal.errors);
      }
    }
    return List.copyOf(plots.values());
  }

  private static TimePlot plotFor(Logged signal) {
    SignalInfo info = signal.info;
    return signal.truth == null
        ? new TimePlot(info.key(), Axis.linear(kindOf(info).get(0), info.unit()))
        : new TimePlot(
                "Error of " + info.key(),
                Axis.linear("estimate − truth", info.unit().replace("°C", "K")))
            .target("no error", time -> OptionalDouble.of(0));
  }

  private void draw(TimePlot plot, SignalInfo info, Trace trace) {
    plot.line(info.key(), trace);
    Logged deviation = byKey.get(info.key() + DEVIATION);
    if (deviation != null) {
      plot.within(info.key(), deviation.values, BAND_DEVIATIONS);
    }
  }

  /** Adds the table of what each signal is. */
  void describe(Report report) {
    List<SignalInfo> infos = byKey.values().stream().map(Logged::info).toList();
    if (!infos.isEmpty()) {
      report
          .heading("Signals of the parts")
          .table(
              List.of("signal", "unit", "meaning"),
              infos.stream().map(info -> List.of(info.key(), info.unit(), info.help())).toList());
    }
    if (infos.stream().anyMatch(this::isBand)) {
      report.paragraph("A signal that has a deviation is shaded to two deviations on each side.");
    }
  }

  private boolean isBand(SignalInfo info) {
    return byKey.keySet().stream().anyMatch(key -> info.key().equals(key + DEVIATION));
  }

  /** Returns the name without its section, and the unit. */
  private static List<String> kindOf(SignalInfo info) {
    return List.of(info.key().substring(info.key().indexOf('.') + 1), info.unit());
  }
}
