package org.stefan.results.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.stefan.results.internal.files.Json;

/** Temperature over (x, t) with the front drawn over it, and a time slider that drives T(x). */
public final class TemperatureField extends Figure {
  /** Steps between the melting point and a profile's extreme: far finer than a screen shows. */
  private static final int LEVELS = 30_000;

  private final List<Object> views = new ArrayList<>();
  private final Axis temperature;
  private final double meltingPoint;
  private final double length;
  private final List<Object> marks = new ArrayList<>();
  private String beyondFront = "solid";
  private int near;

  /** Times are in seconds; positions, and the bar's length, in metres. */
  public TemperatureField(
      String title, FieldThinner profiles, double length, double meltingPoint, String unit) {
    super("field", title, Axis.linear("time t", "s"), Axis.linear("position x", "m"));

    this.temperature = Axis.linear("temperature T", unit);
    this.meltingPoint = meltingPoint;
    this.length = length;
    near = profiles.temperatures();
    view(title, profiles, false);
  }

  /** Adds another stretch of the run, on the same colour scale. The slider skips period means. */
  public TemperatureField view(String title, FieldThinner profiles, boolean periodMean) {
    SeriesThinner.Points front = profiles.front();
    views.add(
        Json.map(
            "title",
            title,
            "periodMean",
            periodMean,
            "front",
            Json.map("x", front.x, "y", front.y),
            "profiles",
            profiles.rows().stream().map(this::profile).toList()));
    return this;
  }

  /**
   * Says that a profile's last temperatures lie beyond the front: the i-th of n at (i/n)² of the
   * way to the far end.
   */
  public TemperatureField beyondFront(int temperatures) {
    near -= temperatures;
    return this;
  }

  /** Marks a position in the bar, such as the optimizer. */
  public TemperatureField markPosition(String label, double position) {
    marks.add(Json.map("axis", "y", "label", label, "value", position));
    return this;
  }

  /** Says that the solid grows from the wall, so that what lies beyond the front is liquid. */
  public TemperatureField freezing() {
    beyondFront = "liquid";
    return this;
  }

  @Override
  void addData(Map<String, Object> json) {
    json.putAll(
        Json.map(
            "temperature",
            temperature.toJson(),
            "meltingPoint",
            meltingPoint,
            "length",
            length,
            "beyondFront",
            beyondFront,
            "marks",
            marks,
            "near",
            near,
            "views",
            views));
  }

  /** T = meltingPoint + step · level. Whole levels are a third the size of doubles in the file. */
  private Map<String, Object> profile(double[] row) {
    double extreme = 0;
    for (int i = FieldThinner.TEMPERATURES; i < row.length; i++) {
      extreme = Math.max(extreme, Math.abs(row[i] - meltingPoint));
    }
    double step = extreme / LEVELS;
    int[] levels = new int[row.length - FieldThinner.TEMPERATURES];
    for (int i = 0; i < levels.length && step > 0; i++) {
      levels[i] = (int) Math.rint((row[FieldThinner.TEMPERATURES + i] - meltingPoint) / step);
    }
    return Json.map(
        "t", row[FieldThinner.TIME], "s", row[FieldThinner.FRONT], "step", step, "levels", levels);
  }
}
