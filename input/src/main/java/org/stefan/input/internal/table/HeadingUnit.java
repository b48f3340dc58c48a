package org.stefan.input.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.stefan.input.internal.table.Heading.Span;
import org.stefan.input.internal.text.Unit;

/**
 * The unit that a heading gives. Not all that looks like one is: headings also hold a sensor's
 * letter, a serial number, a function's arguments and remarks.
 *
 * @param written the unit as the heading has it
 * @param standing how far it can be trusted
 */
record HeadingUnit(String written, Standing standing) {
  /** What the text turned out to be. */
  enum Standing {
    SURE,
    /** A letter that may be a unit, or the name or type of a sensor. */
    DOUBTFUL,
    /** A unit that cannot be converted to the wanted one. */
    FOREIGN,
    /** Text in the place of a unit, which is none. */
    REMARK
  }

  private static final Pattern TYPE = Pattern.compile("(?i).*(?<!\\p{L})(?:type?|tipo)[\\s_:=-]*");
  private static final Pattern THERMOCOUPLE =
      Pattern.compile("(?i).*(?:thermo ?(?:couple|element)|(?<!\\p{L})t/?c)[\\s\\d_#-]*");
  private static final Pattern SENSOR =
      Pattern.compile(
          "(?i).*(?<!\\p{L})(?:sensor|probe|ch|chan|channel|kanal|point|pos|position|thermistor|rtd"
              + "|zone|node|site|station|sample|run|test|case|port|input|column|tank|cell)[\\s_#-]*");
  private static final Pattern FUNCTION = Pattern.compile("\\p{L}(?:_?\\w)?");
  private static final Pattern ARGUMENTS = Pattern.compile("[a-z]|[\\w.=]+(?:, ?[\\w.=]+)+");

  private static final Pattern TIME_REMARK =
      Pattern.compile(
          "(?i)local|elapsed|rel(?:ative)?|abs(?:olute)?|total|logger|clock|unix|posix|epoch|excel|run|test|sim(?:ulated|ulation)?|ts|"
              + Zones.NAMES);

  /** Units of other kinds, raw readings, and units with a factor. */
  private static final Pattern UNCONVERTIBLE =
      Pattern.compile(
          "(?i)[mµuk]?(?:v|volts?|ohms?|Ω)(?:dc|ac)?|[mµu]a|amps?|%.*|raw|adc|counts?|bits?|lsb|ticks?"
              + "|samples?|steps?|frames?|cycles?|months?|pixels?|px|m?bar|hpa|psi|ppm|ppt|psu|tenths.*"
              + "|[x×*] ?[\\d.]+.*|.*[x×*/] ?10+|1/\\d+.*|°\\S*|(?!s/n)\\p{L}{1,4}/\\p{L}{1,3}\\d?|\\S*(?:w|btu|j|cal)[/_ ]\\S*[2²h]\\S*");

  /** Reads a heading for a column that is wanted in a unit. */
  static Optional<HeadingUnit> of(Heading heading, String base) {
    Optional<HeadingUnit> lesser = Optional.empty();
    for (Span span : heading.bracketed) {
      boolean arguments =
          FUNCTION.matcher(span.before()).matches() && ARGUMENTS.matcher(span.text()).matches();
      Optional<HeadingUnit> found = inBrackets(span, base);
      if (found.isPresent() && found.get().converts()) {
        return found;
      }
      if (!arguments && lesser.filter(unit -> unit.standing == Standing.FOREIGN).isEmpty()) {
        lesser = found;
      }
    }
    Optional<HeadingUnit> found = amongWords(heading, base, false);
    // In flux_W_m2 (mV) or T_K (°X), the brackets have the last word.
    boolean foreign = lesser.filter(unit -> unit.standing == Standing.FOREIGN).isPresent();
    return found.isPresent() && !foreign ? found : lesser;
  }

  /** Reads a cell in a row of units. */
  static Optional<HeadingUnit> ofCell(String cell, String base) {
    String bare = cell.replaceFirst("^[(\\[](.*)[)\\]]$", "$1").strip();
    return inBrackets(new Span("", bare, true), base);
  }

  boolean converts() {
    return standing == Standing.SURE || standing == Standing.DOUBTFUL;
  }

  private static Optional<HeadingUnit> inBrackets(Span span, String base) {
    String text = span.text().replaceFirst("(?i)^(?:in|units?:?) (?=\\S)", "");
    if (Kind.isGap(text)) {
      return Optional.empty();
    }
    if (Unit.of(text, base).isPresent()) {
      return Optional.of(judged(span.before(), text, base, true));
    }
    // A number before a unit of the column's own kind is a factor, as in (0.1 °C), or a setting.
    String afterNumber = text.replaceFirst("^[-+]?[\\d.,]+ ?", "");
    if (afterNumber.length() < text.length() && Unit.of(afterNumber, base).isPresent()) {
      boolean factor = !base.equals(Unit.CELSIUS) || text.matches("0[.,]0*1(?!\\d).*");
      return Optional.of(new HeadingUnit(text, factor ? Standing.FOREIGN : Standing.REMARK));
    }
    boolean scaled = text.matches(".*[x×*/] ?10+|[x×*] ?[\\d.]+.*|1/\\d.*|(?i)tenths.*");
    Optional<HeadingUnit> within = amongWords(new Heading(text), base, true);
    if (within.isPresent() && !scaled) {
      return within;
    }
    boolean letter = text.matches("[A-UX-Z]") || text.matches("(?i)min|in|[-+]?\\d.*(?<!/10)");
    // One word after a time is far more often a unit, in some language, than a remark.
    boolean ofTime =
        base.equals("s") && text.matches("\\p{L}+\\.?") && !TIME_REMARK.matcher(text).matches();
    boolean foreign =
        ofTime
            || ((scaled || !letter)
                && (Unit.kindOf(text).isPresent() || UNCONVERTIBLE.matcher(text).matches()));
    return Optional.of(new HeadingUnit(text, foreign ? Standing.FOREIGN : Standing.REMARK));
  }

  /** Looks for a unit among words. A lone letter counts only at the end, or first in a list. */
  private static Optional<HeadingUnit> amongWords(Heading heading, String base, boolean bracketed) {
    List<Span> spans = heading.spans();
    for (Span span : spans) {
      String text = span.text();
      boolean whole = span.before().isEmpty() && span.last();
      // In "10 min mean" and "bath at 80 °F", the unit is that of the number.
      boolean setting =
          span.before().matches(".*(?<![\\p{L}\\d_#])\\d[\\d.]* ?")
              && (bracketed || !span.last() || span.before().matches("[-\\d.]+ ?"));
      boolean denied =
          span.before().matches("(?i).*\\b(?:from|not|was)[ _]|.*(?:day|hour)[ _]?of[ _]?");
      if (setting || denied || text.equalsIgnoreCase("in") || Unit.of(text, base).isEmpty()) {
        continue;
      }
      boolean listed =
          heading.bare.startsWith(text + ",") || span.before().matches(".*(?:,| in) ?");
      boolean common = text.length() == 1 || text.matches("(?i)of|oc|min|us|day|year|second");
      boolean counts =
          whole
              ? text.length() > 1 || text.equals("K")
              : !common || (bracketed ? listed : span.last() || isBeforeStatistic(heading, span));
      // Of J/m² or m/s, the last symbol alone is no unit.
      boolean part = spans.stream().anyMatch(other -> isWithin(span, other));
      if (counts && !part) {
        return Optional.of(judged(span.before(), text, base, bracketed));
      }
    }
    return spans.stream()
        .filter(span -> span.last() && !span.before().isEmpty() && !bracketed)
        .map(Span::text)
        .filter(HeadingUnit::isSurelyAUnit)
        .findFirst()
        .map(text -> new HeadingUnit(text, Standing.FOREIGN));
  }

  private static boolean isBeforeStatistic(Heading heading, Span span) {
    String after = heading.bare.substring(span.before().length() + span.text().length());
    return !span.before().isEmpty() && after.matches("(?i)[\\s_-]+(?:avg|mean|max|min|smp|\\d+)");
  }

  private static boolean isWithin(Span span, Span other) {
    int end = span.before().length() + span.text().length();
    return other.before().length() <= span.before().length()
        && other.before().length() + other.text().length() >= end
        && other.text().length() > span.text().length()
        && other.text().contains("/")
        && !other.before().isEmpty()
        && Unit.kindOf(other.text()).isPresent();
  }

  /** "flux_in" is not in inches, nor "T_s" in seconds; but kW is surely meant as a unit. */
  private static boolean isSurelyAUnit(String text) {
    return text.matches("[kMm]W|W|K[Ww]|kw|mV|(?i:volts?|ohms?|watts?)")
        || text.matches("(?i)(\\w?w|btu|\\w?j|k?cal)[/_ ]\\S*[2²h]\\S*")
        || (text.contains("/") && Unit.kindOf(text).isPresent());
  }

  /** Weighs a lone letter of temperature by the words before it. */
  private static HeadingUnit judged(String before, String text, String base, boolean bracketed) {
    Standing standing = Standing.SURE;
    if (base.equals(Unit.CELSIUS) && text.matches("[KFkf]")) {
      boolean spaced = !bracketed && !before.matches(".*(?:_|/ ?|, ?| in )");
      if (TYPE.matcher(before).matches() || (spaced && SENSOR.matcher(before).matches())) {
        standing = Standing.REMARK;
      } else if (text.equalsIgnoreCase("K") && THERMOCOUPLE.matcher(before).matches()) {
        standing = spaced ? Standing.DOUBTFUL : Standing.SURE;
      } else if (!bracketed && (before.matches("T_") && text.equals("f"))) {
        standing = Standing.DOUBTFUL;
      }
    }
    return new HeadingUnit(text, standing);
  }

  /** Returns whether a K after these words may be a thermocouple's type. */
  static boolean mayBeAType(Heading heading) {
    return THERMOCOUPLE.matcher(heading.text.replaceFirst("[(\\[]?[Kk][)\\]]?$", "")).matches();
  }
}
