package org.stefan.input.internal.table;

import java.util.Map;
import java.util.Objects;
import org.stefan.api.Parameter;
import org.stefan.input.internal.scenario.Document;
import org.stefan.input.internal.scenario.Values;
import org.stefan.input.internal.scenario.YamlReader;

/** Reads a text as a scenario would, for a wall's temperature. ¶ ends a line and → is a tab. */
final class Tables {
  private static final Parameter<?> WALL = Parameter.curve("wall_temperature", "°C", "", "t");

  private Tables() {}

  static String text(String marked) {
    return marked.replace('¶', '\n').replace('→', '\t');
  }

  static TimeTable read(String marked, String keys) {
    return read(new TableFiles(null, Map.of("log", text(marked))), keys);
  }

  static TimeTable read(TableFiles files, String keys) {
    Document document = YamlReader.parse("plant: {wall: {file: log, " + keys + "}}", "test");
    return (TimeTable)
        Values.parse(WALL, Objects.requireNonNull(document.settings().get("plant.wall")), files);
  }
}
