package org.stefan.simulation.internal.parts;

import java.util.List;
import org.stefan.api.Numbers;
import org.stefan.api.Parameter;
import org.stefan.api.Part;
import org.stefan.api.Setup;
import org.stefan.api.StaticMap;
import org.stefan.input.internal.scenario.TableKeys;
import org.stefan.input.internal.table.MapTable;
import org.stefan.input.internal.table.Request;

/** The keys of a map that a user measured. */
final class TableMap {
  private static final Parameter<String> POSITION = TableKeys.column("position");
  private static final Parameter<String> POSITION_UNIT = TableKeys.unit("position");
  private static final Parameter<Double> SMOOTHING =
      Parameter.number("smoothing", "m", "the width over which noise is averaged; 0 for none")
          .atLeast(0)
          .orElse(0.0);
  private static final Parameter<String> OUTSIDE =
      Parameter.choice(
              "outside", "beyond the table: end the run, or go on in a line", "stop", "extend")
          .orElse("stop");

  static final Part<StaticMap> PART =
      Part.of(
          "table",
          "a smooth curve through measured points",
          TableMap::create,
          TableKeys.FILE,
          POSITION,
          TableKeys.VALUE,
          POSITION_UNIT,
          TableKeys.DECIMAL,
          SMOOTHING,
          OUTSIDE,
          TableKeys.HEADER,
          TableKeys.MISSING,
          TableKeys.SCALE);

  private TableMap() {}

  private static StaticMap create(Setup setup) {
    MapTable map = read(setup);
    map.notes().forEach(note -> setup.note(TableKeys.FILE, note));
    String covers =
        "covers s from " + Numbers.exact(map.first()) + " to " + Numbers.exact(map.last()) + " m";
    double start = setup.initialInterface();
    if (map.confines() && (start < map.first() || start > map.last())) {
      throw setup.reject(
          TableKeys.FILE,
          covers
              + ", but the interface starts outside the table, at "
              + Numbers.brief(start)
              + " m; check its unit (map.position_unit), or set map.outside to extend");
    }
    if (map.last() > 8 * setup.length()) {
      setup.warn(
          TableKeys.FILE,
          covers + ", far beyond the bar; if it is in mm or cm, set map.position_unit");
    }
    if (map.isNoisy()) {
      setup.warn(
          TableKeys.FILE,
          "the points zigzag, and the loop may stop at a false peak; if that is noise, set"
              + " map.smoothing to about "
              + Numbers.brief((map.last() - map.first()) / 10)
              + " m");
    }
    return map.confines() ? new ConfinedMap(map, setup.length()) : map;
  }

  private static MapTable read(Setup setup) {
    Request request =
        new Request(
            new Request.Column(
                "position",
                setup.find(POSITION).orElse(""),
                setup.find(POSITION_UNIT).orElse(""),
                "m",
                List.of("s", "x", "position", "interface", "interface position", "depth")),
            new Request.Column(
                "value",
                setup.find(TableKeys.VALUE).orElse(""),
                "",
                "",
                List.of("y", "value", "output")),
            TableKeys.format(setup::find),
            Request.Clock.USUAL);
    double smoothing = setup.get(SMOOTHING);
    boolean extended = setup.get(OUTSIDE).equals("extend");
    return setup.read(
        TableKeys.FILE,
        MapTable.class,
        text -> new MapTable(text, request, smoothing, extended),
        request,
        smoothing,
        extended);
  }
}
