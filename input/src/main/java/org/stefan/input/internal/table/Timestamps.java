package org.stefan.input.internal.table;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.stefan.input.internal.table.Stamp.Order;
import org.stefan.input.internal.text.Unit;

/** Dates and clock times, as seconds from the start of the run. */
final class Timestamps {
  private static final int HOUR = 3600;
  private static final int DAY = 24 * HOUR;

  /** The column as it reads in one order of the date's parts. */
  @SuppressWarnings("ArrayRecordComponent") // A long column, never compared.
  private record Reading(double[] seconds, Instant origin, List<String> notes) {
    double span() {
      return Arrays.stream(seconds).max().orElse(0) - Arrays.stream(seconds).min().orElse(0);
    }
  }

  private final TextColumn cells;
  private final BitSet starters;
  private final Request.Clock request;
  private final ZoneId zone;
  private final Stamp first;
  private final String statedOrder;

  /** Whether a time such as 12:30 has minutes first; null if nothing says. */
  private final @Nullable Boolean minutesFirst;

  /**
   * Takes a column whose first cell is a date or a time.
   *
   * @param starters the rows of which the earliest starts the run
   * @param format what the user or the header says of the column, such as {@code mm:ss}
   */
  Timestamps(TextColumn cells, BitSet starters, Request.Clock request, String format) {
    this.cells = cells;
    this.starters = starters;
    this.request = request;
    zone = Zones.named(request.zone());
    first = stamp(cells.cell(0));
    String said = format.toLowerCase(Locale.ROOT);
    statedOrder = request.dates().isEmpty() ? orderIn(said) : request.dates();
    double unit = Unit.of(format, "s").map(known -> known.toBase(1)).orElse(0.0);
    if (said.matches(".*h(?:ours?|rs?)?:m.*") || unit == HOUR) {
      minutesFirst = false;
    } else {
      minutesFirst = (said.matches(".*m(?:in\\w*)?:s.*") || unit == 60) ? Boolean.TRUE : null;
    }
  }

  /** Finds a pattern such as MM/DD/YYYY. */
  private static String orderIn(String heading) {
    if (heading.matches(".*\\by{2,4}[-/.]m+[-/.]d.*")) {
      return Order.YEAR_FIRST.key();
    }
    if (heading.matches(".*\\bm+[-/.]d+[-/.]y.*")) {
      return Order.MONTH_FIRST.key();
    }
    return heading.matches(".*\\b(?:d+|tt)[-/.]m+[-/.][yj].*") ? Order.DAY_FIRST.key() : "";
  }

  private static Stamp stamp(String cell) {
    Stamp stamp = Stamp.of(cell);
    if (stamp == null) {
      throw new DateTimeException("is not a date or a time");
    }
    return stamp;
  }

  Times read(Notes notes) {
    List<Order> orders =
        Arrays.stream(Order.values())
            .filter(
                order ->
                    statedOrder.isEmpty()
                        ? first.orders().contains(order)
                        : order.key().equals(statedOrder))
            .toList();
    Map<Order, Reading> readings = new EnumMap<>(Order.class);
    List<IllegalArgumentException> failures = new ArrayList<>();
    for (Order order : orders.isEmpty() ? List.of(Order.DAY_FIRST) : orders) {
      try {
        readings.put(order, read(order));
      } catch (IllegalArgumentException e) {
        failures.add(e);
      }
    }
    if (readings.isEmpty()) {
      // The order that got furthest is the one that was meant.
      throw failures.stream().max(Comparator.comparingInt(Timestamps::line)).orElseThrow();
    }
    List<Instant> origins = readings.values().stream().map(Reading::origin).toList();
    dropUnusual(readings);
    Reading chosen = readings.values().iterator().next();
    if (readings.values().stream()
        .anyMatch(other -> !Arrays.equals(other.seconds, chosen.seconds))) {
      int last = cells.size() - 1;
      throw cells.refusal(
          last,
          cells.cell(last)
              + " may be read in more than one order; set dates to "
              + readings.keySet().stream().map(Order::key).collect(Collectors.joining(" or ")));
    }
    chosen.notes.forEach(notes::add);
    if (first.days() >= 0) {
      return new Times(chosen.seconds, Times.Scale.NUMBERS, List.of());
    }
    return new Times(
        chosen.seconds,
        first.isDated() ? Times.Scale.DATES : Times.Scale.CLOCK,
        chosen.span() < DAY ? origins : readings.values().stream().map(Reading::origin).toList());
  }

  /** A rare order is dropped unless the usual one makes a strange log. */
  private void dropUnusual(Map<Order, Reading> readings) {
    Reading yearFirst = readings.get(Order.YEAR_FIRST);
    if (yearFirst != null
        && readings.values().stream()
            .anyMatch(other -> !other.equals(yearFirst) && other.span() <= yearFirst.span())) {
      readings.remove(Order.YEAR_FIRST);
    }
    Reading dayFirst = readings.get(Order.DAY_FIRST);
    Reading monthFirst = readings.get(Order.MONTH_FIRST);
    if (dayFirst != null && monthFirst != null && cells.cell(0).matches("\\d+\\.\\d+\\..*")) {
      double[] t = dayFirst.seconds;
      boolean hourly = t.length > 2 && Math.min(Math.abs(t[1] - t[0]), Math.abs(t[2] - t[1])) < DAY;
      if (!hourly || dayFirst.span() <= monthFirst.span()) {
        readings.remove(Order.MONTH_FIRST);
      }
    }
  }

  private static int line(IllegalArgumentException failure) {
    String message = String.valueOf(failure.getMessage());
    return message.matches("(?s)line \\d+:.*")
        ? Integer.parseInt(message.substring(5, message.indexOf(':')))
        : Integer.MAX_VALUE;
  }

  private Reading read(Order order) {
    int size = cells.size();
    long[] whole = new long[size];
    int[] nanos = new int[size];
    for (int i = 0; i < size; i++) {
      try {
        Instant instant = instant(like(stamp(cells.cell(i))), order);
        whole[i] = instant.getEpochSecond();
        nanos[i] = instant.getNano();
      } catch (DateTimeException e) {
        throw cells.refusal(i, cells.cell(i) + " " + e.getMessage());
      }
    }
    List<String> notes = new ArrayList<>();
    ClockChanges changes = new ClockChanges(cells, whole, notes);
    if (!first.isDated()) {
      changes.unwrap(isMinutes(first) ? HOUR : DAY);
    } else if (first.zone().isEmpty() && request.zone().isEmpty()) {
      changes.noteDaylightSaving();
    } else if (first.zone().isEmpty()) {
      changes.toUniversal(zone);
    }
    Instant start =
        starters.stream()
            .mapToObj(i -> Instant.ofEpochSecond(whole[i], nanos[i]))
            .min(Instant::compareTo)
            .orElseThrow();
    if (request.hasStart()) {
      start =
          start(
              order,
              Instant.ofEpochSecond(Arrays.stream(whole).min().orElseThrow()),
              Arrays.stream(whole).max().orElseThrow());
    }
    double[] seconds = new double[size];
    for (int i = 0; i < size; i++) {
      Duration elapsed = Duration.between(start, Instant.ofEpochSecond(whole[i], nanos[i]));
      seconds[i] = elapsed.getSeconds() + elapsed.getNano() / 1e9;
    }
    return new Reading(seconds, start, notes);
  }

  /** Reads the key {@code start}. A time without a date is the first such in the table. */
  private Instant start(Order order, Instant earliest, long latest) {
    try {
      Stamp stamp = stamp(request.start());
      if (stamp.isDated() && !first.isDated()) {
        throw new DateTimeException("is not a time like the first, " + cells.cell(0));
      }
      ZoneId local = first.zone().isEmpty() ? zone : Zones.offset(first.zone());
      Instant start = instant(stamp, order, first.isDated());
      if (!stamp.isDated()) {
        long day = first.isDated() ? earliest.atZone(local).toLocalDate().toEpochDay() : 0;
        start = start.plusSeconds(day * DAY);
      }
      if (stamp.zone().isEmpty()) {
        start = LocalDateTime.ofInstant(start, ZoneOffset.UTC).atZone(local).toInstant();
      }
      boolean nextDay =
          !stamp.isDated() && start.isBefore(earliest) && start.getEpochSecond() + DAY <= latest;
      return nextDay ? start.plusSeconds(DAY) : start;
    } catch (DateTimeException e) {
      throw new IllegalArgumentException("start " + request.start() + " " + e.getMessage(), e);
    }
  }

  private Stamp like(Stamp stamp) {
    if (stamp.isDated() != first.isDated()) {
      throw new DateTimeException("is not a time like the first, " + cells.cell(0));
    }
    if (stamp.zone().isEmpty() != first.zone().isEmpty()) {
      throw new DateTimeException(
          "and " + cells.cell(0) + " must both give a time zone, or neither");
    }
    return stamp;
  }

  private boolean isMinutes(Stamp stamp) {
    Stamp.Clock clock = stamp.clock();
    if (clock == null
        || clock.third() >= 0
        || stamp.isDated()
        || stamp.days() >= 0
        || !clock.half().isEmpty()) {
      return false;
    }
    Stamp.Clock model = first.clock();
    if (minutesFirst == null
        && clock.fraction().isEmpty()
        && (model == null || model.third() >= 0 || model.fraction().isEmpty())) {
      throw new DateTimeException(
          "may be hours:minutes or minutes:seconds; set time_unit to hh:mm or mm:ss");
    }
    return minutesFirst == null || minutesFirst;
  }

  private Instant instant(Stamp stamp, Order order) {
    return instant(stamp, order, false);
  }

  /** Returns the moment, as if in UTC where the cell gives no zone. */
  private Instant instant(Stamp stamp, Order order, boolean ofDay) {
    Stamp.Clock clock = stamp.clock();
    boolean minutes = !ofDay && isMinutes(stamp);
    try {
      LocalDate day =
          stamp.isDated() ? stamp.day(order) : LocalDate.ofEpochDay(Math.max(0, stamp.days()));
      if (clock == null) {
        return day.atStartOfDay().toInstant(ZoneOffset.UTC);
      }
      int lead = clock.first();
      if (!clock.half().isEmpty()) {
        lead = lead % 12 + (clock.half().equals("P") ? 12 : 0);
      }
      int nanos = Integer.parseInt((clock.fraction() + "000000000").substring(0, 9));
      if (clock.third() < 0 && !minutes && nanos > 0) {
        throw new DateTimeException("a fraction of a minute");
      }
      LocalDateTime local =
          minutes
              ? day.atTime(LocalTime.of(0, 0, clock.second(), nanos)).plusMinutes(lead)
              : day.atTime(LocalTime.of(0, clock.second(), Math.max(0, clock.third()), nanos))
                  .plusHours(lead);
      return local.toInstant(clock.zone().isEmpty() ? ZoneOffset.UTC : Zones.offset(clock.zone()));
    } catch (DateTimeException e) {
      throw new DateTimeException("is not a valid date or time", e);
    }
  }
}
