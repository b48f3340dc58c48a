package org.stefan.simulation.internal.parts;

import java.util.ArrayList;
import java.util.List;
import org.stefan.api.Event;
import org.stefan.api.Numbers;
import org.stefan.api.StaticMap;
import org.stefan.input.internal.table.MapTable;

/** A table's map that ends a run at the table's ends, where those lie inside the bar. */
record ConfinedMap(MapTable table, double length) implements StaticMap {
  @Override
  public double value(double position, double time) {
    return table.value(position, time);
  }

  @Override
  public double slope(double position, double time) {
    return table.slope(position, time);
  }

  @Override
  public double curvature(double position, double time) {
    return table.curvature(position, time);
  }

  @Override
  public List<Event> events() {
    // The margin lets a run start on the table's first row.
    double margin = 1e-9 * length;
    List<Event> ends = new ArrayList<>();
    if (table.last() < length) {
      ends.add(leaving((now, state) -> now.interfacePosition() - table.last() - margin));
    }
    if (table.first() > 1e-6 * length) {
      ends.add(leaving((now, state) -> table.first() - margin - now.interfacePosition()));
    }
    return ends;
  }

  private Event leaving(Event.Condition beyond) {
    return Event.when("outside-table", beyond)
        .stopping(
            Event.Ending.OUTSIDE_TABLE,
            String.format(
                "the interface went outside the table of map.file, which covers s from %s to %s m; add"
                    + " rows, or set map.outside to extend",
                Numbers.exact(table.first()), Numbers.exact(table.last())));
  }
}
