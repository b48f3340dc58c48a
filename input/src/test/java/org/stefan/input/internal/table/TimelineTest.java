package org.stefan.input.internal.table;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimelineTest {
  private static TimeTable from(String time, String keys) {
    // The second row differs in the last digit.
    return Tables.read(time + ",1¶" + time.replaceFirst("0$", "1") + ",2", keys);
  }

  /**
   * Two tables drive the run and the third is a record. The numbers are their first hours in it.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      textBlock =
          """
          2025-01-01T00:00 ! `` ! 2025-01-01T02:00 ! `` ! 2025-01-01T05:00 ! -2 ! 0 ! 3
          2025-01-01T00:00 ! `` ! 2025-01-01T02:00 ! outside: hold ! 2025-01-01T05:00 ! 0 ! 2 ! 5
          2025-01-01T00:00 ! start: "2025-01-01T03:00" ! 2025-01-01T02:00 ! `` ! 2025-01-01T05:00 ! -3 ! -1 ! 2
          2025-01-01T00:00 ! start: first ! 2025-06-01T02:00 ! start: first ! 2025-01-01T05:00 ! 0 ! 0 ! 5
          2025-02-01T00:00 ! `` ! 0.0 ! `` ! 02/01/2025 05:00 ! 0 ! 0 ! 5
          2025-01-01T01:00 ! zone: Europe/Berlin ! 0.0 ! `` ! 1735693200.0 ! 0 ! 0 ! 1
          23:00:00 ! `` ! 0.0 ! `` ! 01:00:00 ! 0 ! 0 ! 2
          0.0 ! `` ! 3600.0 ! `` ! 2025-01-01T05:00 ! 0 ! 1 ! 0
          """)
  void datedTablesShareAClock(
      String wall,
      String wallKeys,
      String air,
      String airKeys,
      String record,
      double wallHour,
      double airHour,
      double recordHour) {
    Map<String, TimeTable> all = new LinkedHashMap<>();
    all.put("wall", from(wall, wallKeys));
    all.put("air", from(air, airKeys));
    Map<String, TimeTable> records = Map.of("record", from(record, ""));
    Map<String, TimeTable> moved = Timeline.align(all, records);
    all.putAll(records);
    all.putAll(moved);
    assertEquals(
        List.of(wallHour, airHour, recordHour),
        all.values().stream().map(table -> table.times()[0] / 3600).toList());
  }
}
