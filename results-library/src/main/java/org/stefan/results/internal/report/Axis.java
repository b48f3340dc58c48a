package org.stefan.results.internal.report;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.stefan.results.internal.files.Json;

/**
 * An axis or a colour scale. Values and unit are SI, or the unit is empty; the axis shows them in a
 * fitting multiple, such as mm or hours.
 */
public final class Axis {
  private final String scale;
  private final String label;
  private final String unit;
  private final List<String> names;
  private final List<Double> span;

  private Axis(String scale, String label, String unit, List<String> names, List<Double> span) {
    this.span = span;
    this.scale = scale;
    this.label = label;
    this.unit = unit;
    this.names = names;
  }

  public static Axis linear(String label, String unit) {
    return new Axis("linear", label, unit, List.of(), List.of());
  }

  /** Values that are not positive are left out of the figure. */
  public static Axis log(String label, String unit) {
    return new Axis("log", label, unit, List.of(), List.of());
  }

  /** Logarithmic if the finite values are positive and span over a decade. */
  public static Axis suiting(String label, String unit, DoubleStream values) {
    DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
    return range.getMin() > 0 && range.getMax() > 10 * range.getMin()
        ? log(label, unit)
        : linear(label, unit);
  }

  /** Logarithmic on both sides of zero. */
  public static Axis signedLog(String label, String unit) {
    return new Axis("signed", label, unit, List.of(), List.of());
  }

  /** A position on this axis is an index into the names. */
  public static Axis named(String label, List<String> names) {
    return new Axis("named", label, "", List.copyOf(names), List.of());
  }

  /** Returns an axis that reaches at least this far, so that several figures can share a scale. */
  public Axis spanning(double low, double high) {
    return new Axis(scale, label, unit, names, List.of(low, high));
  }

  Map<String, Object> toJson() {
    List<Map<String, Object>> units =
        Units.of(unit).stream()
            .map(
                each -> Json.map("name", each.name(), "factor", each.factor(), "from", each.from()))
            .toList();
    return Json.map(
        "scale", scale, "label", label, "unit", unit, "units", units, "names", names, "span", span);
  }
}
