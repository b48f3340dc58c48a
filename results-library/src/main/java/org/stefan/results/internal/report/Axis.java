package org.stefan.results.internal.report;

import java.util.List;
import java.util.Map;
import org.stefan.results.internal.files.Json;

/** An axis or a colour scale. The unit is empty for a pure number. */
public final class Axis {
  private final String scale;
  private final String label;
  private final String unit;
  private final List<String> names;

  private Axis(String scale, String label, String unit, List<String> names) {
    this.scale = scale;
    this.label = label;
    this.unit = unit;
    this.names = names;
  }

  public static Axis linear(String label, String unit) {
    return new Axis("linear", label, unit, List.of());
  }

  /** Values that are not positive are left out of the figure. */
  public static Axis log(String label, String unit) {
    return new Axis("log", label, unit, List.of());
  }

  /** A position on this axis is an index into the names. */
  public static Axis named(String label, List<String> names) {
    return new Axis("named", label, "", List.copyOf(names));
  }

  Map<String, Object> toJson() {
    return Json.map("scale", scale, "label", label, "unit", unit, "names", names);
  }
}
