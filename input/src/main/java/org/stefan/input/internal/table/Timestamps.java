package org.stefan.input.internal.table;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Dates and clock times, as seconds from the first of them. */
final class Timestamps {
  private static final Pattern FORM =
      Pattern.compile(
          "(?:(?<first>\\d{4}|\\d{1,2})(?<mark>[-/.])(?<middle>\\d{1,2})\\k<mark>(?<last>\\d{1,4})"
              + "(?:$|T|,? +))?"
              + "(?:(?<hour>\\d{1,6}):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:[.,](?<part>\\d+))?)?"
              + " ?(?<half>[AP]M)? ?(?<zone>Z|UTC|GMT|[+-]\\d\\d(?::?\\d\\d)?)?)?",
          Pattern.CASE_INSENSITIVE);

  private Timestamps() {}

  static boolean matches(String cell) {
    return !cell.isEmpty() && FORM.matcher(cell).matches();
  }

  /** Returns each row's time after the start, which is the earliest unless the request gives it. */
  static double[] seconds(List<Cells.Row> rows, int column, Request request) {
    if (!request.dates().isEmpty()) {
      return seconds(rows, column, request, request.dates().equals("day-first"));
    }
    double[] dayFirst;
    try {
      dayFirst = seconds(rows, column, request, true);
    } catch (IllegalArgumentException e) {
      return seconds(rows, column, request, false);
    }
    double[] monthFirst;
    try {
      monthFirst = seconds(rows, column, request, false);
    } catch (IllegalArgumentException e) {
      return dayFirst;
    }
    if (!Arrays.equals(dayFirst, monthFirst)) {
      Cells.Row last = rows.get(rows.size() - 1);
      throw Series.refusal(
          last,
          last.cell(column)
              + " may have the day or the month first; set dates to day-first or month-first");
    }
    return dayFirst;
  }

  private static double[] seconds(
      List<Cells.Row> rows, int column, Request request, boolean dayFirst) {
    Instant[] instants = new Instant[rows.size()];
    String model = rows.get(0).cell(column);
    Matcher like = FORM.matcher(model);
    if (!like.matches()) {
      throw Series.refusal(rows.get(0), model + " is not a date");
    }
    for (int i = 0; i < instants.length; i++) {
      String cell = rows.get(i).cell(column);
      try {
        instants[i] = instant(cell, like, dayFirst);
      } catch (DateTimeException e) {
        throw Series.refusal(rows.get(i), cell + " " + e.getMessage());
      }
    }
    Instant start = Arrays.stream(instants).min(Instant::compareTo).orElseThrow();
    if (!request.start().isEmpty() && !request.start().equalsIgnoreCase("first")) {
      try {
        start = instant(request.start(), like, dayFirst);
      } catch (DateTimeException e) {
        throw new IllegalArgumentException("start " + request.start() + " " + e.getMessage(), e);
      }
    }
    double[] seconds = new double[instants.length];
    for (int i = 0; i < seconds.length; i++) {
      Duration elapsed = Duration.between(start, instants[i]);
      seconds[i] = elapsed.getSeconds() + elapsed.getNano() / 1e9;
    }
    return seconds;
  }

  private static Instant instant(String cell, Matcher like, boolean dayFirst) {
    Matcher parts = FORM.matcher(cell);
    if (!parts.matches() || (parts.group("first") == null) != (like.group("first") == null)) {
      throw new DateTimeException("is not a time like the first, " + like.group());
    }
    String zone = parts.group("zone");
    if ((zone == null) != (like.group("zone") == null)) {
      throw new DateTimeException(
          "and " + like.group() + " must both give a time zone, or neither");
    }
    boolean dated = parts.group("first") != null;
    if (!dated && parts.group("second") == null && parts.group("half") == null) {
      throw new DateTimeException("may be hours:minutes or minutes:seconds; write h:mm:ss");
    }
    int hour = whole(parts.group("hour"));
    if (parts.group("half") != null) {
      hour = hour % 12 + (parts.group("half").toUpperCase(Locale.ROOT).equals("PM") ? 12 : 0);
    }
    String fraction = parts.group("part") == null ? "" : parts.group("part");
    try {
      LocalTime withinHour =
          LocalTime.of(
              0,
              whole(parts.group("minute")),
              whole(parts.group("second")),
              whole((fraction + "000000000").substring(0, 9)));
      boolean offset = zone != null && !Character.isLetter(zone.charAt(0));
      return (dated ? date(parts, dayFirst) : LocalDate.EPOCH)
          .atTime(withinHour)
          .plusHours(hour)
          .toInstant(offset ? ZoneOffset.of(zone) : ZoneOffset.UTC);
    } catch (DateTimeException e) {
      throw new DateTimeException("is not a valid date or time", e);
    }
  }

  private static LocalDate date(Matcher parts, boolean dayFirst) {
    int first = whole(parts.group("first"));
    int middle = whole(parts.group("middle"));
    int last = whole(parts.group("last"));
    if (parts.group("first").length() == 4) {
      return LocalDate.of(first, middle, last);
    }
    int year = last < 100 ? 2000 + last : last;
    // Nobody writes the month first with dots.
    return dayFirst || parts.group("mark").equals(".")
        ? LocalDate.of(year, middle, first)
        : LocalDate.of(year, first, middle);
  }

  private static int whole(@Nullable String digits) {
    return digits == null ? 0 : Integer.parseInt(digits);
  }
}
