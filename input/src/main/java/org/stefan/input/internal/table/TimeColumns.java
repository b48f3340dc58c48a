package org.stefan.input.internal.table;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.stefan.input.internal.text.Numeral;

/**
 * The columns that together give a row's time, and how to join them into one cell.
 *
 * @param packed whether the hour holds the minutes too, as in 1330
 */
record TimeColumns(Map<Role, Integer> parts, boolean packed) {
  /** What a column gives, with the headings that it usually has. */
  enum Role {
    WHOLE(""),
    DATE("date|datum|day|fecha|data|yyyymmdd|日期|日付|дата"),
    YEAR("#?(?:year|yr|yyyy|yy|jahr|année|año)|年|год"),
    MONTH("month|mon|mo|mm|monat|mois|mes|月"),
    DAY("day|dy|dd|da|tag|jour|d[ií]a|日"),
    DAY_OF_YEAR("doy|dayofyear|jday|yday|julianday"),
    CLOCK("|time|zeit|uhrzeit|heure|hora|clock|timeofday|hh:?mm(?::?ss)?|时间|時刻|時間|время"),
    HOUR("hour|hr|hh|h|hhmm|hourminute|stunde|heure|hora|時|时"),
    MINUTE("minute|min|mn|mi|mm|分"),
    SECOND("second|seconds|sec|ss|sekunde|秒"),
    MILLISECOND("ms|msec|millis|millisecond|milliseconds");

    private final Pattern headings;

    Role(String headings) {
      this.headings = Pattern.compile(headings);
    }

    boolean heads(Layout layout, int column) {
      return headings
          .matcher(Heading.folded(new Heading(layout.header.name(column)).bare))
          .matches();
    }
  }

  /** Returns one column, or none if the index is negative. */
  static TimeColumns single(int column) {
    return new TimeColumns(column < 0 ? Map.of() : Map.of(Role.WHOLE, column), false);
  }

  private static TimeColumns of(Map<Role, Integer> parts, Layout layout) {
    int hour = parts.getOrDefault(Role.HOUR, -1);
    boolean packed =
        hour >= 0
            && !parts.containsKey(Role.MINUTE)
            && (Heading.folded(layout.header.name(hour)).matches(".*(?:hhmm|minute).*")
                || layout.sample().stream().anyMatch(row -> row.cell(hour).matches("\\d{3,4}")));
    return new TimeColumns(parts, packed);
  }

  /** Takes the columns that a user listed, from the year or the date down to the second. */
  static TimeColumns listed(List<Integer> columns, Layout layout) {
    Map<Role, Integer> parts = new EnumMap<>(Role.class);
    List<Role> order =
        List.of(
            Role.YEAR, Role.MONTH, Role.DAY, Role.HOUR, Role.MINUTE, Role.SECOND, Role.MILLISECOND);
    int next = 0;
    for (int column : columns) {
      boolean ordinal =
          next == 1 && (Role.DAY_OF_YEAR.heads(layout, column) || columns.size() == 2);
      if (isDate(layout, column) || ordinal || (next == 0 && isCompact(layout, column))) {
        parts.put(ordinal ? Role.DAY_OF_YEAR : Role.DATE, column);
        next = 3;
      } else if (isClock(layout, column)) {
        parts.put(Role.CLOCK, column);
        next = 6;
      } else if (next < order.size()) {
        parts.put(order.get(next++), column);
      }
    }
    TimeColumns listed = of(parts, layout);
    if (parts.size() < columns.size() || !listed.isDated()) {
      throw new IllegalArgumentException(
          "time must list a date and its time, or the year, month, day, hour, minute and second");
    }
    return listed;
  }

  /** Finds the columns that go with the given one, or all of them if the index is negative. */
  static TimeColumns around(int given, Layout layout, int taken) {
    List<Integer> free = layout.filled.stream().filter(i -> i != taken).toList();
    List<Integer> stamps = free.stream().filter(i -> layout.model.kind(i) == Kind.TIME).toList();
    Map<Role, Integer> parts = new EnumMap<>(Role.class);
    List<Integer> dates = free.stream().filter(i -> isDate(layout, i)).toList();
    if (dates.contains(given) || dates.size() == 1) {
      parts.put(Role.DATE, dates.contains(given) ? given : dates.get(0));
    } else if (dates.contains(given - 1)) {
      parts.put(Role.DATE, given - 1);
    } else {
      claim(parts, layout, free, Role.YEAR, Role.MONTH, Role.DAY);
      if (!parts.containsKey(Role.DAY)) {
        parts.remove(Role.MONTH);
        claim(parts, layout, free, Role.YEAR, Role.DAY_OF_YEAR);
      }
    }
    int date = parts.getOrDefault(Role.DATE, -9);
    List<Integer> clocks =
        free.stream()
            .filter(i -> isClock(layout, i))
            .filter(
                i ->
                    i == given
                        || Role.CLOCK.heads(layout, i)
                        || (Math.abs(i - date) == 1 && repeats(layout, date)))
            .toList();
    if (clocks.contains(given) || clocks.contains(date + 1) || clocks.size() == 1) {
      parts.put(
          Role.CLOCK,
          clocks.contains(given) ? given : clocks.contains(date + 1) ? date + 1 : clocks.get(0));
    } else {
      claim(parts, layout, free, Role.HOUR, Role.MINUTE, Role.SECOND);
    }
    if (parts.containsKey(Role.CLOCK) || parts.containsKey(Role.SECOND)) {
      claim(
          parts,
          layout,
          free.stream().filter(i -> parts.containsValue(i - 1)).toList(),
          Role.MILLISECOND);
    }
    TimeColumns spread = of(parts, layout);
    boolean leads =
        given == date
            || given == parts.getOrDefault(Role.CLOCK, -9)
            || given == parts.getOrDefault(Role.YEAR, -9);
    if (spread.isDated() && parts.size() > 1 && (given < 0 || leads)) {
      return spread;
    }
    return single(given < 0 && stamps.size() == 1 ? stamps.get(0) : given);
  }

  /** Gives each role in turn the first free column of its name, until one has none. */
  private static void claim(
      Map<Role, Integer> parts, Layout layout, List<Integer> free, Role... roles) {
    for (Role role : roles) {
      if (!parts.containsKey(role)) {
        free.stream()
            .filter(i -> !parts.containsValue(i) && layout.model.kind(i) == Kind.NUMBER)
            .filter(i -> role.heads(layout, i))
            .findFirst()
            .ifPresent(column -> parts.put(role, column));
      }
      if (!parts.containsKey(role)) {
        return;
      }
    }
  }

  private static boolean repeats(Layout layout, int column) {
    List<Row> rows = layout.sample();
    return rows.stream().map(row -> row.cell(column)).distinct().count() < rows.size();
  }

  private static boolean isCompact(Layout layout, int column) {
    return layout.model.cell(column).matches("(?:19|20)\\d\\d[01]\\d[0-3]\\d");
  }

  private static boolean isDate(Layout layout, int column) {
    if (isCompact(layout, column) && Role.DATE.heads(layout, column)) {
      return true;
    }
    return layout.model.kind(column) == Kind.TIME
        && layout.sample().stream()
            .map(row -> Stamp.of(row.cell(column)))
            .allMatch(stamp -> stamp == null || (stamp.isDated() && !stamp.hasClock()));
  }

  private static boolean isClock(Layout layout, int column) {
    Stamp stamp = Stamp.of(layout.model.cell(column));
    return stamp != null && !stamp.isDated();
  }

  private boolean isDated() {
    return parts.containsKey(Role.DATE)
        || (parts.containsKey(Role.YEAR)
            && (parts.containsKey(Role.DAY) || parts.containsKey(Role.DAY_OF_YEAR)));
  }

  List<Integer> columns() {
    return List.copyOf(parts.values());
  }

  /** Returns the column whose heading speaks for the time. */
  int main() {
    return parts.getOrDefault(Role.CLOCK, columns().get(0));
  }

  /** Returns a row's time as one cell, which is a gap or text if any of its parts is. */
  String cell(Row row) {
    Integer whole = parts.get(Role.WHOLE);
    if (whole != null) {
      return row.cell(whole);
    }
    for (int column : parts.values()) {
      if (!row.kind(column).isValue()) {
        return row.cell(column);
      }
    }
    try {
      return date(row) + " " + clock(row);
    } catch (DateTimeException | ArithmeticException | NumberFormatException e) {
      throw Row.refusal(
          row.line,
          String.join(" ", parts.values().stream().map(row::cell).toList())
              + " is not a valid date or time");
    }
  }

  private String date(Row row) {
    Integer date = parts.get(Role.DATE);
    if (date != null) {
      return row.cell(date);
    }
    int year = Stamp.fullYear(number(row, Role.YEAR).intValueExact());
    return (parts.containsKey(Role.DAY)
            ? LocalDate.of(
                year, number(row, Role.MONTH).intValueExact(), number(row, Role.DAY).intValue())
            : LocalDate.ofYearDay(year, number(row, Role.DAY_OF_YEAR).intValue()))
        .toString();
  }

  private String clock(Row row) {
    Integer clock = parts.get(Role.CLOCK);
    if (clock != null) {
      return parts.containsKey(Role.MILLISECOND)
          ? row.cell(clock)
              .replaceFirst(
                  ":\\d\\d?:\\d\\d?",
                  String.format(
                      Locale.ROOT, "$0:%03d", number(row, Role.MILLISECOND).intValueExact()))
          : row.cell(clock);
    }
    BigDecimal hour = number(row, Role.HOUR);
    BigDecimal minute = number(row, Role.MINUTE);
    if (packed) {
      minute = hour.remainder(BigDecimal.valueOf(100));
      hour = hour.divideToIntegralValue(BigDecimal.valueOf(100));
    }
    BigDecimal days =
        number(row, Role.DAY).add(number(row, Role.DAY_OF_YEAR)).remainder(BigDecimal.ONE);
    BigDecimal seconds =
        (parts.containsKey(Role.HOUR) ? hour : days.multiply(BigDecimal.valueOf(24)))
            .multiply(BigDecimal.valueOf(60))
            .add(minute)
            .multiply(BigDecimal.valueOf(60))
            .add(number(row, Role.SECOND))
            .add(number(row, Role.MILLISECOND).movePointLeft(3));
    long nanos = seconds.movePointRight(9).setScale(0, RoundingMode.HALF_UP).longValueExact();
    if (nanos < 0 || hour.intValue() > 24 || minute.intValue() > 59) {
      throw new DateTimeException("out of range");
    }
    long whole = nanos / 1_000_000_000;
    return String.format(
        Locale.ROOT,
        "%d:%02d:%02d.%09d",
        whole / 3600,
        whole / 60 % 60,
        whole % 60,
        nanos % 1_000_000_000);
  }

  private BigDecimal number(Row row, Role role) {
    Integer column = parts.get(role);
    if (column == null) {
      return BigDecimal.ZERO;
    }
    // No part of a date has thousands to group.
    return BigDecimal.valueOf(Numeral.of(row.cell(column).replace(',', '.')).withPoint());
  }
}
