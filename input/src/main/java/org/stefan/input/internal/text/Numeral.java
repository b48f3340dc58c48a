package org.stefan.input.internal.text;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a written number means under each decimal mark. {@code 1,234} has two meanings, {@code 0,5}
 * and {@code 1,234.5} have one, and a meaning that it lacks is NaN.
 */
public record Numeral(double withPoint, double withComma) {
  private static final int LONGEST = 400;
  private static final Numeral NONE = new Numeral(Double.NaN, Double.NaN);

  /** Compiled only when a number is not plain. */
  private static final class Forms {
    static final Pattern POINT = form("\\.", ",");
    static final Pattern COMMA = form(",", "\\.");

    private static Pattern form(String mark, String group) {
      String separator = "[ _'’" + group + "]";
      return Pattern.compile(
          "([+-]?)([1-9]\\d{0,2}(?:"
              + (separator + "\\d{3})+(?![eE])|\\d*)(?:" + mark + "(\\d+))?")
              + "(?:(?:[eEdD]| ?[×x*·] ?10\\^)([+-]?\\d+))?");
    }
  }

  public static Numeral of(String written) {
    if (written.length() > LONGEST) {
      return NONE;
    }
    if (isPlain(written)) {
      double value = Double.parseDouble(written);
      int point = written.indexOf('.');
      boolean mayBeGrouped = point > 0 && point == written.length() - 4;
      return new Numeral(
          value, point < 0 ? value : mayBeGrouped ? read(Forms.COMMA, written) : Double.NaN);
    }
    String text = ascii(written).strip();
    return new Numeral(read(Forms.POINT, text), read(Forms.COMMA, text));
  }

  /** Such as -1.5e3. A pattern would keep the JVM's compiler busy for a sweep's first second. */
  private static boolean isPlain(String text) {
    int start = skip(text, 0, "+-");
    int point = skipDigits(text, start);
    int end = skipDigits(text, skip(text, point, "."));
    if (point == start && end <= point + 1) {
      return false;
    }
    int exponent = skip(text, end, "eE");
    if (exponent == end) {
      return end == text.length();
    }
    int digits = skip(text, exponent, "+-");
    return digits < text.length() && skipDigits(text, digits) == text.length();
  }

  private static int skip(String text, int at, String oneOf) {
    return at < text.length() && oneOf.indexOf(text.charAt(at)) >= 0 ? at + 1 : at;
  }

  private static int skipDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }

  private static double read(Pattern form, String text) {
    Matcher parts = form.matcher(text);
    if (!parts.matches() || (parts.group(2).isEmpty() && parts.group(3) == null)) {
      return Double.NaN;
    }
    return Double.parseDouble(
        parts.group(1)
            + parts.group(2).replaceAll("\\D", "")
            + (parts.group(3) == null ? "" : "." + parts.group(3))
            + (parts.group(4) == null ? "" : "e" + parts.group(4)));
  }

  /** Replaces typeset minus signs, spaces, powers and wide digits by those of a keyboard. */
  public static String ascii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > '~') {
        String powers = TextFiles.tidy(text).replaceAll("[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+", "^$0");
        return Normalizer.normalize(powers, Normalizer.Form.NFKC).replaceAll("[−\\p{Pd}]", "-");
      }
    }
    return text;
  }

  public boolean isNumber() {
    return !Double.isNaN(withPoint) || !Double.isNaN(withComma);
  }

  public boolean isAmbiguous() {
    return !Double.isNaN(withPoint) && !Double.isNaN(withComma) && withPoint != withComma;
  }

  /** Returns the meaning of a number that is not ambiguous, or NaN if it is no number. */
  public double value() {
    return Double.isNaN(withPoint) ? withComma : withPoint;
  }
}
