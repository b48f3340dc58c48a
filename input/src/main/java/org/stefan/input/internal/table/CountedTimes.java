package org.stefan.input.internal.table;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.stefan.input.internal.text.Numeral;
import org.stefan.input.internal.text.Unit;

/** Times that are plain numbers: from the start of the run, or from a well-known epoch. */
final class CountedTimes {
  private static final int DAY = 86400;

  /** Seconds since 1970, from 1990 to 2050. */
  private static final double EARLIEST_UNIX = 6.3e8;

  private static final double LATEST_UNIX = 2.53e9;
  private static final List<String> UNIX_UNITS = List.of("s", "ms", "µs", "ns");

  /** A spreadsheet's number for 1 January 1970. */
  private static final int SHEET_1970 = 25569;

  private static final Pattern DAY_NUMBER = Pattern.compile("date|datum|datetime|excel|serial");
  private static final Pattern DAY_COUNT = Pattern.compile("doy|jd|mjd|julian|datenum|jday|yday");

  /** In seconds. A step of 1/24 is an hour in days, but hardly a sample period in seconds. */
  private static final List<Integer> LOGGING_INTERVALS =
      List.of(
          1, 2, 5, 10, 15, 20, 30, 60, 120, 180, 300, 360, 600, 900, 1200, 1800, 3600, 7200, 10800,
          14400, 21600, 28800, 43200);

  private final TextColumn cells;
  private final double[] numbers;
  private final Request request;
  private final Notes notes;
  private final double least;
  private final double most;

  CountedTimes(TextColumn cells, double[] numbers, Request request, Notes notes) {
    this.cells = cells;
    this.numbers = numbers;
    this.request = request;
    this.notes = notes;
    least = Arrays.stream(numbers).min().orElseThrow();
    most = Arrays.stream(numbers).max().orElseThrow();
  }

  /** Rewrites numbers such as 20250110 or 202501101830 as dates, if all of them are such. */
  static Optional<TextColumn> compactDates(TextColumn cells) {
    int length = cells.cell(0).length();
    Pattern form =
        Pattern.compile(
            "(?:19[5-9]|20[0-4])\\d(?:0[1-9]|1[0-2])(?:0[1-9]|[12]\\d|3[01])(?:(?:[01]\\d|2[0-4])(?:[0-5]\\d){0,2})?");
    TextColumn dates = new TextColumn();
    for (int i = 0; i < cells.size(); i++) {
      String cell = cells.cell(i);
      if (cell.length() != length || !form.matcher(cell).matches()) {
        return Optional.empty();
      }
      dates.add(
          cells.line(i), cell.substring(0, 8) + "T" + (length == 8 ? "00" : cell.substring(8)));
    }
    return Optional.of(dates);
  }

  /**
   * Returns the times.
   *
   * @param stated the column's unit as written, or empty
   * @param starters the rows of which the earliest starts the run
   */
  Times read(String stated, Heading heading, BitSet starters) {
    String written = stated.isEmpty() ? unitBySize(heading) : stated;
    Unit unit = Unit.of(written, "s").orElseThrow();
    boolean unix = unit.toBase(1) <= 1 && isUnix(unit.toBase(least), unit.toBase(most));
    boolean sheet = unit.toBase(1) == DAY && isSheet() && !heading.text.contains("since");
    if (sheet && (stated.isEmpty() || request.clock().start().isEmpty())) {
      return ofDayNumbers(starters);
    }
    double origin = 0;
    if (request.clock().hasStart()) {
      origin = start(unix || sheet, sheet ? SHEET_1970 : 0, unit);
    } else if (unix || sheet || !request.clock().start().isEmpty()) {
      origin = starters.stream().mapToDouble(i -> numbers[i]).min().orElseThrow();
    }
    // In binary, a Unix time would lose the last digits of its fraction.
    BigDecimal zero = BigDecimal.valueOf(origin);
    double[] seconds = numbers.clone();
    if (origin != 0) {
      Arrays.setAll(seconds, i -> BigDecimal.valueOf(numbers[i]).subtract(zero).doubleValue());
    }
    Arrays.setAll(seconds, i -> unit.toBase(seconds[i]));
    if (!unix && !sheet) {
      if (!unit.isBase()) {
        notes.add("time converted from " + written + " to s");
      }
      return new Times(seconds, Times.Scale.NUMBERS, List.of());
    }
    Instant start = instant(unit.toBase(origin - (sheet ? SHEET_1970 : 0)));
    notes.add(
        (sheet
                ? "time is read as a spreadsheet's day numbers"
                : "time is read as Unix time in " + written)
            + ("; the run starts at " + start));
    return new Times(seconds, Times.Scale.DATES, List.of(start));
  }

  private static Instant instant(double seconds) {
    return Instant.ofEpochMilli(Math.round(seconds * 1e3));
  }

  private static boolean isUnix(double from, double to) {
    return from >= EARLIEST_UNIX && to <= LATEST_UNIX;
  }

  private boolean isSheet() {
    return least >= SHEET_1970 + EARLIEST_UNIX / DAY && most <= SHEET_1970 + LATEST_UNIX / DAY;
  }

  private String unitBySize(Heading heading) {
    for (int i = 0; i < UNIX_UNITS.size(); i++) {
      if (isUnix(least / Math.pow(1e3, i), most / Math.pow(1e3, i))) {
        return UNIX_UNITS.get(i);
      }
    }
    if (heading.mentions(DAY_COUNT)
        || heading.is("day of year")
        || (isSheet() && heading.mentions(DAY_NUMBER))) {
      return "d";
    }
    double[] steps =
        IntStream.range(1, numbers.length)
            .mapToDouble(i -> Math.abs(numbers[i] - numbers[i - 1]))
            .sorted()
            .toArray();
    double step = steps.length == 0 ? 0 : steps[steps.length / 2];
    if (isSheet()
        && LOGGING_INTERVALS.stream().anyMatch(usual -> Math.abs(step * DAY / usual - 1) < 0.01)) {
      throw cells.refusal(
          0,
          cells.cell(0)
              + " may be seconds, or a spreadsheet's day number; set time_unit to s or d");
    }
    if (heading.mentions(DAY_NUMBER)) {
      notes.add(
          "the numbers under \""
              + heading.text
              + "\" are read as seconds; if that is wrong, set time_unit");
    }
    return "s";
  }

  /**
   * Day numbers are rounded in the file, so they are taken to the second where their digits allow.
   */
  private Times ofDayNumbers(BitSet starters) {
    int digits =
        Arrays.stream(numbers).mapToInt(day -> BigDecimal.valueOf(day).scale()).max().orElse(0);
    double blur = Math.max(1e-5, 0.51 * DAY * Math.pow(10, -digits));
    double[] seconds = Arrays.stream(numbers).map(day -> (day - SHEET_1970) * DAY).toArray();
    for (int grain : new int[] {60, 1}) {
      if (Arrays.stream(seconds)
          .allMatch(time -> Math.abs(time - Math.rint(time / grain) * grain) <= blur)) {
        Arrays.setAll(seconds, i -> Math.rint(seconds[i] / grain) * grain);
        break;
      }
    }
    double origin =
        request.clock().hasStart()
            ? (start(true, SHEET_1970, Unit.of("d", "s").orElseThrow()) - SHEET_1970) * DAY
            : starters.stream().mapToDouble(i -> seconds[i]).min().orElseThrow();
    Instant start = instant(origin);
    notes.add("time is read as a spreadsheet's day numbers; the run starts at " + start);
    return new Times(
        Arrays.stream(seconds).map(time -> Math.rint((time - origin) * 1e3) / 1e3).toArray(),
        Times.Scale.DATES,
        List.of(start));
  }

  /** Reads the key {@code start}: a number like the column's, or a date if they count from one. */
  private double start(boolean dated, int epoch, Unit unit) {
    String text = request.clock().start();
    double number = Numeral.of(text).value();
    if (Double.isFinite(number)) {
      return number;
    }
    if (!dated || Stamp.of(text) == null) {
      throw new IllegalArgumentException("start must be first, or a number like " + cells.cell(0));
    }
    TextColumn alone = new TextColumn();
    alone.add(0, text);
    BitSet only = new BitSet();
    only.set(0);
    Request.Clock clock =
        new Request.Clock(request.clock().dates(), request.clock().zone(), "", false);
    Instant start = new Timestamps(alone, only, clock, "").read(new Notes()).origins().get(0);
    return epoch + start.toEpochMilli() / 1e3 / unit.toBase(1);
  }
}
