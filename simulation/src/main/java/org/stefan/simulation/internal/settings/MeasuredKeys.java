package org.stefan.simulation.internal.settings;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.stefan.api.Curve;
import org.stefan.api.Numbers;
import org.stefan.api.Parameter;
import org.stefan.input.internal.table.TimeTable;
import org.stefan.simulation.Column;
import org.stefan.simulation.Measured;

/** The records that a run is compared with. They have no effect on the run itself. */
final class MeasuredKeys {
  static final String SECTION = "measured";

  private static final Parameter<Curve> INTERFACE =
      Parameter.curve("interface", "m", "a table of the front's position; gives misfit", "t")
          .optional();
  private static final Parameter<Curve> WALL =
      Parameter.curve("wall_temperature", "°C", "a table of the wall's; gives wall_misfit", "t")
          .optional();

  static final List<Parameter<?>> KEYS = List.of(INTERFACE, WALL);

  private MeasuredKeys() {}

  static void check(Settings settings) {
    for (Parameter<Curve> parameter : List.of(INTERFACE, WALL)) {
      if (settings.find(SECTION, parameter).filter(c -> !(c instanceof TimeTable)).isPresent()) {
        settings.refuse(SECTION + "." + parameter.name(), "must be a table {file, time, value}");
      }
    }
  }

  /** Returns the rows within a run, by the column that they measure. */
  static Map<Column, Measured> read(Settings settings, double length, double duration) {
    Map<Column, Measured> records = new EnumMap<>(Column.class);
    if (settings.find(SECTION, INTERFACE).orElse(null) instanceof TimeTable table) {
      Measured front = within(table, duration);
      records.put(Column.INTERFACE, front);
      double furthest = Arrays.stream(front.values()).max().orElse(0);
      if (furthest > 1.05 * length) {
        String message =
            "reaches "
                + Numbers.brief(furthest)
                + " m, beyond plant.length; if the column is not in m, give the table a unit";
        settings.warn("measured.interface", message);
      }
    }
    if (settings.find(SECTION, WALL).orElse(null) instanceof TimeTable table) {
      records.put(Column.WALL_TEMPERATURE, within(table, duration));
    }
    return Map.copyOf(records);
  }

  private static Measured within(TimeTable table, double duration) {
    double[] times = table.times();
    double[] values = table.values();
    // A change of unit may put the last row a rounding beyond the end.
    int[] rows =
        IntStream.range(0, times.length)
            .filter(i -> times[i] >= 0 && times[i] <= duration * (1 + 1e-14))
            .toArray();
    return new Measured(
        Arrays.stream(rows).mapToDouble(i -> Math.min(duration, times[i])).toArray(),
        Arrays.stream(rows).mapToDouble(i -> values[i]).toArray());
  }
}
