package org.stefan.simulation;

import java.io.Serializable;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.OptionalDouble;

/**
 * How a run ended, and its metrics.
 *
 * @param outcome how it ended
 * @param reason the time and cause of an early end in plain words, or empty
 * @param metrics those that apply, all finite
 * @param events those that fired, in order
 */
public record Summary(
    Outcome outcome, String reason, Map<Metric, Double> metrics, List<Occurrence> events)
    implements Serializable {
  /** Keeps a copy of the finite metrics. */
  public Summary {
    Map<Metric, Double> finite = new EnumMap<>(Metric.class);
    finite.putAll(metrics);
    finite.values().removeIf(value -> !Double.isFinite(value));
    metrics = Collections.unmodifiableMap(finite);
    // One that version 0.1.0 serialized has no events.
    events = events == null ? List.of() : List.copyOf(events);
  }

  /** Makes a summary with no events. */
  public Summary(Outcome outcome, String reason, Map<Metric, Double> metrics) {
    this(outcome, reason, metrics, List.of());
  }

  /** Returns a metric, unless it does not apply: a run may never settle, for one. */
  public OptionalDouble find(Metric metric) {
    Double value = metrics.get(metric);
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  /**
   * Returns a metric.
   *
   * @throws NoSuchElementException if it does not apply
   */
  public double get(Metric metric) {
    return find(metric)
        .orElseThrow(() -> new NoSuchElementException("this run has no " + metric.key()));
  }
}
