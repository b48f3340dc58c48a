package org.stefan.results.internal.report;

import com.google.common.primitives.Doubles;
import java.util.List;
import java.util.Locale;
import org.stefan.api.Numbers;

/** Counts, times and values as messages give them. */
public final class Words {
  private Words() {}

  public static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  public static String runs(long count) {
    return count(count) + (count == 1 ? " run" : " runs");
  }

  public static String duration(double seconds) {
    long whole = (long) Math.ceil(seconds);
    if (whole < 60) {
      return whole + " s";
    }
    return whole < 3600
        ? whole / 60 + " min " + whole % 60 + " s"
        : whole / 3600 + " h " + whole / 60 % 60 + " min";
  }

  /**
   * Returns a value that is given in an SI unit, in a fitting multiple: {@code 13 mm}, {@code 3.7
   * h}.
   */
  public static String quantity(double value, String unit) {
    return range(value, value, unit);
  }

  /** Returns both ends in the multiple that fits the larger: {@code 2 to 13 mm}. */
  public static String range(double low, double high, String unit) {
    List<Units.Multiple> multiples = Units.of(unit);
    Units.Multiple fit =
        multiples.stream()
            .filter(each -> Math.max(Math.abs(low), Math.abs(high)) >= each.from())
            .findFirst()
            .orElse(multiples.get(multiples.size() - 1));
    String from = low < high ? Numbers.brief(low / fit.factor()) + " to " : "";
    return (from + Numbers.brief(high / fit.factor()) + " " + fit.name()).strip();
  }

  /** Shortens a long number, and leaves other text as it is. */
  public static String value(String text) {
    Double number = text.length() > 8 ? Doubles.tryParse(text) : null;
    return number == null ? text : Numbers.brief(number);
  }

  public static String label(String name, String unit) {
    return unit.isEmpty() ? name : name + " (" + unit + ")";
  }
}
