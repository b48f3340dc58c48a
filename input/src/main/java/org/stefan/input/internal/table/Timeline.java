package org.stefan.input.internal.table;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.stefan.api.Numbers;

/**
 * Puts a run's tables on one clock. Each table with dates was read as if the run began with it. The
 * run begins at the first {@code start} that names a time, or else when all tables that drive it
 * have begun. A table with a {@code start} of its own stays where that puts it.
 */
public final class Timeline {
  private Timeline() {}

  /**
   * Returns the tables that have to move, by key.
   *
   * @param drivers the tables that act on the run
   * @param records those that it is only compared with
   */
  public static Map<String, TimeTable> align(
      Map<String, TimeTable> drivers, Map<String, TimeTable> records) {
    Map<String, TimeTable> all = new LinkedHashMap<>(drivers);
    all.putAll(records);
    Map<String, TimeTable> moved = new LinkedHashMap<>();
    all.forEach(
        (key, table) -> {
          if (table.scale == Times.Scale.NUMBERS || !table.clock.start().isEmpty()) {
            return;
          }
          Optional<Map.Entry<String, TimeTable>> driving = leader(drivers, table.scale, true);
          Map.Entry<String, TimeTable> leader =
              driving.or(() -> leader(records, table.scale, false)).orElseThrow();
          if (!leader.getKey().equals(key)) {
            moved.put(key, onClockOf(leader, table));
          } else if (driving.isEmpty()) {
            moved.put(
                key, table.shifted(0, "its first row is taken as t = 0; start gives another time"));
          }
        });
    return moved;
  }

  private static Optional<Map.Entry<String, TimeTable>> leader(
      Map<String, TimeTable> tables, Times.Scale scale, boolean latest) {
    Comparator<TimeTable> byStart = Comparator.comparing(table -> table.origins.get(0));
    // A table that holds its first value keeps no other waiting.
    Comparator<TimeTable> rank =
        Comparator.<TimeTable, Boolean>comparing(table -> table.clock.start().isEmpty())
            .thenComparing(
                (first, second) -> {
                  if (!first.clock.start().isEmpty()) {
                    return 0;
                  }
                  boolean waits = latest && !first.clock.holds();
                  int holding = Boolean.compare(first.clock.holds(), second.clock.holds());
                  return holding != 0 ? holding : (waits ? -1 : 1) * byStart.compare(first, second);
                });
    return tables.entrySet().stream()
        .filter(entry -> entry.getValue().scale == scale)
        .min(Map.Entry.comparingByValue(rank));
  }

  private static TimeTable onClockOf(Map.Entry<String, TimeTable> leader, TimeTable table) {
    // Where the order in a date is open, the reading that brings the tables together is meant.
    Duration offset =
        leader.getValue().origins.stream()
            .flatMap(start -> table.origins.stream().map(own -> between(start, own, table.scale)))
            .min(Comparator.comparing(Duration::abs))
            .orElseThrow();
    double seconds = offset.getSeconds() + offset.getNano() / 1e9;
    return seconds == 0
        ? table
        : table.shifted(
            seconds,
            "is on the clock of "
                + leader.getKey()
                + (", so it begins at t = " + Numbers.exact(table.first() + seconds) + " s"));
  }

  /** Between two times of day, the shorter way round the dial is meant. */
  private static Duration between(Instant start, Instant own, Times.Scale scale) {
    Duration offset = Duration.between(start, own);
    return scale == Times.Scale.CLOCK
        ? offset.minusDays(Math.round(offset.toSeconds() / 86400.0))
        : offset;
  }
}
