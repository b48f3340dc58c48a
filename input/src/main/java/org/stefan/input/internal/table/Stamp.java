package org.stefan.input.internal.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A written date, time of day or both, taken apart but not yet understood.
 *
 * @param date the three numbers of a date as they stand, a month's name as its number; or none
 * @param orders the orders that those may be in
 * @param clock the fields of the time, or null if there is none
 * @param days the whole days of an elapsed time such as {@code 2 days 01:00:00}, or -1
 */
record Stamp(List<Integer> date, List<Order> orders, @Nullable Clock clock, int days) {
  /** Where the year, the month and the day stand. */
  enum Order {
    DAY_FIRST(2, 1, 0),
    MONTH_FIRST(2, 0, 1),
    YEAR_FIRST(0, 1, 2);

    private final int year;
    private final int month;
    private final int day;

    Order(int year, int month, int day) {
      this.year = year;
      this.month = month;
      this.day = day;
    }

    String key() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** A time of day. Each text is empty if it is absent, and the third field is then -1. */
  record Clock(int first, int second, int third, String fraction, String half, String zone) {}

  private static final int LONGEST = 60;
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?<![\\d.])(?:(?<early>上午|下午|午前|午後|오전|오후) ?)?(?<first>\\d{1,6}):(?<second>\\d\\d?)"
              + "(?::(?<third>\\d\\d?))?(?:[.,](?<part>\\d++)|:(?<milli>\\d{3}(?:\\d{3})?))?(?![\\d:])"
              + "(?: ?(?<half>[AP])\\.? ?M\\b\\.?)?"
              + "(?: ?(?<zone>(?:UTC|GMT)? ?[+-]\\d\\d?(?::?\\d\\d)?(?![\\d/.-])(?: UTC)?|(?:Z|"
              + Zones.NAMES
              + ")\\b))?",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern NUMERIC =
      Pattern.compile("(\\d{4}|\\d\\d?)([-/._]) ?(\\d\\d?)\\2 ?(\\d{1,4})\\.?");
  private static final Pattern NAMED =
      Pattern.compile(
          "(?:(?<before>\\d{4}|\\d\\d?)(?:st|nd|rd|th)?[-/. ]*+)?(?<month>\\p{L}{3,10})[-/. ]*+"
              + "(?<after>\\d{1,4})(?:st|nd|rd|th)?(?:[-/., ]++(?<year>\\d{4}|\\d\\d))?");
  private static final Pattern COMPACT = Pattern.compile("((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)");
  private static final Pattern DAYS = Pattern.compile("(\\d{1,5}) ?(?:d|days?)");
  private static final Pattern WEEKDAY =
      Pattern.compile("(?i)^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*+\\.?,? ");
  private static final Pattern JOINT = Pattern.compile("^[,_ -]++|(?:(?<=\\d)T|[,_:@ -]++| at )$");

  /** A time without colons, after a date with the year first. */
  private static final Pattern COLONLESS =
      Pattern.compile(
          "^(\\d{4}[-/.]?\\d\\d[-/.]?\\d\\d|\\d\\d?\\.\\d\\d?\\.\\d{4})[T_: -](\\d\\d)(?:[-._h]?(\\d\\d)(?:[-._]?(\\d\\d))?)?(?=Z?$)");

  /** Built only when a month has a name. */
  private static final class Months {
    static final Map<String, Integer> ENGLISH = in("en");

    private static final class Others {
      static final Map<String, Integer> ALL = in("de", "fr", "es", "it", "nl", "pt", "sv");
    }

    private static Map<String, Integer> in(String... languages) {
      Map<String, Integer> numbers = new HashMap<>(Map.of("sept", 9, "mrz", 3));
      for (String language : languages) {
        for (Month month : Month.values()) {
          Locale locale = Locale.forLanguageTag(language);
          String name =
              language.equals("en") ? month.name() : month.getDisplayName(TextStyle.FULL, locale);
          for (int length = 3; length <= name.length(); length++) {
            // juin and juillet start alike.
            numbers.merge(
                name.substring(0, length).toLowerCase(Locale.ROOT),
                month.getValue(),
                (a, b) -> a.equals(b) ? a : 0);
          }
        }
      }
      return numbers;
    }

    static int number(String name) {
      String folded = name.toLowerCase(Locale.ROOT);
      Integer english = ENGLISH.get(folded);
      return english != null ? english : Others.ALL.getOrDefault(folded, 0);
    }
  }

  /** Returns null if the cell is no date or time. */
  static @Nullable Stamp of(String cell) {
    if (cell.length() > LONGEST || cell.length() < 4) {
      return null;
    }
    String text = withColons(cell.contains("  ") ? cell.replaceAll(" +", " ") : cell);
    Matcher time = CLOCK.matcher(text);
    if (text.indexOf(':') < 0 || !time.find()) {
      return dated(text, null);
    }
    String after = text.substring(time.end()).strip();
    String rest = JOINT.matcher(text.substring(0, time.start())).replaceAll("");
    rest = (rest + " " + JOINT.matcher(after).replaceAll("")).strip();
    String early = or(time.group("early"));
    Clock clock =
        new Clock(
            Integer.parseInt(time.group("first")),
            Integer.parseInt(time.group("second")),
            time.group("third") == null ? -1 : Integer.parseInt(time.group("third")),
            or(time.group("part")) + or(time.group("milli")),
            early.isEmpty()
                ? or(time.group("half")).toUpperCase(Locale.ROOT)
                : early.matches("下午|午後|오후") ? "P" : "A",
            or(time.group("zone")).toUpperCase(Locale.ROOT));
    if (rest.isEmpty()) {
      boolean ratio = clock.third < 0 && time.group("second").length() < 2;
      return ratio || text.startsWith("-") ? null : new Stamp(List.of(), List.of(), clock, -1);
    }
    Matcher days = DAYS.matcher(rest);
    return days.matches()
        ? new Stamp(List.of(), List.of(), clock, Integer.parseInt(days.group(1)))
        : dated(rest, clock);
  }

  private static String withColons(String cell) {
    if (cell.chars().anyMatch(c -> c > 0x2E80)) {
      return cell.replaceAll("[年月년월] ?", "-")
          .replaceAll("[日일]", " ")
          .replaceAll("(?<=\\d)[時时시] ?(?=\\d)|[分분] ?(?=\\d)|：", ":")
          .replaceAll("[時时시]$", ":00")
          .replaceAll("[分분秒초]", "")
          .strip();
    }
    Matcher bare = COLONLESS.matcher(cell);
    if (cell.lastIndexOf(':') > 8 || !bare.find()) {
      return cell;
    }
    String clock = bare.group(2) + ":" + (bare.group(3) == null ? "00" : bare.group(3));
    return bare.group(1)
        + " "
        + clock
        + (bare.group(4) == null ? "" : ":" + bare.group(4))
        + cell.substring(bare.end());
  }

  private static @Nullable Stamp dated(String whole, @Nullable Clock clock) {
    String text =
        Character.isLetter(whole.charAt(0)) ? WEEKDAY.matcher(whole).replaceFirst("") : whole;
    Matcher parts = NUMERIC.matcher(text);
    if (parts.matches()) {
      List<Order> orders =
          parts.group(1).length() == 4
              ? List.of(Order.YEAR_FIRST)
              // With dots, the month comes first only where the year is cut short.
              : orders(
                  !parts.group(2).equals(".") || parts.group(4).length() < 4,
                  parts.group(1),
                  parts.group(4));
      return new Stamp(numbers(parts.group(1), parts.group(3), parts.group(4)), orders, clock, -1);
    }
    parts = COMPACT.matcher(text);
    if (clock != null && parts.matches()) {
      return new Stamp(
          numbers(parts.group(1), parts.group(2), parts.group(3)),
          List.of(Order.YEAR_FIRST),
          clock,
          -1);
    }
    parts = NAMED.matcher(text);
    if (!parts.matches() || (parts.group("before") == null) == (parts.group("year") == null)) {
      return null;
    }
    String month = String.valueOf(Months.number(parts.group("month")));
    String before = parts.group("before");
    String after = parts.group("after");
    if (month.equals("0")) {
      return null;
    }
    if (before == null) {
      return new Stamp(
          numbers(month, after, parts.group("year")), List.of(Order.MONTH_FIRST), clock, -1);
    }
    List<Order> orders =
        before.length() == 4 ? List.of(Order.YEAR_FIRST) : orders(false, before, after);
    return new Stamp(numbers(before, month, after), orders, clock, -1);
  }

  private static List<Order> orders(boolean monthFirst, String first, String last) {
    boolean yearFirst = first.length() == 2 && last.length() <= 2;
    if (monthFirst) {
      return yearFirst ? List.of(Order.values()) : List.of(Order.DAY_FIRST, Order.MONTH_FIRST);
    }
    return yearFirst ? List.of(Order.DAY_FIRST, Order.YEAR_FIRST) : List.of(Order.DAY_FIRST);
  }

  private static List<Integer> numbers(String first, String second, String third) {
    return List.of(Integer.parseInt(first), Integer.parseInt(second), Integer.parseInt(third));
  }

  private static String or(@Nullable String text) {
    return text == null ? "" : text;
  }

  boolean isDated() {
    return !date.isEmpty();
  }

  boolean hasClock() {
    return clock != null;
  }

  String zone() {
    return clock == null ? "" : clock.zone;
  }

  /** Returns the date in an order, or in its own if it can have only one. */
  LocalDate day(Order preferred) {
    if (!orders.contains(preferred) && preferred == Order.YEAR_FIRST && orders.size() > 1) {
      throw new DateTimeException("has no year first");
    }
    Order order = orders.contains(preferred) ? preferred : orders.get(0);
    return LocalDate.of(fullYear(date.get(order.year)), date.get(order.month), date.get(order.day));
  }

  static int fullYear(int year) {
    return year >= 100 ? year : year + (year < 69 ? 2000 : 1900);
  }
}
