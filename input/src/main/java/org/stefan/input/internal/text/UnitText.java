package org.stefan.input.internal.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a written unit may mean. Everything after a slash divides, and symbols may run together, so
 * the mK of W/mK has two readings; the kind of quantity that is wanted chooses between them.
 */
final class UnitText {
  private static final int LONGEST = 48;
  private static final int MOST_READINGS = 64;
  private static final Pattern DEGREE = Pattern.compile("(?i)(?:degrees?|deg|grad|°)[\\s_.-]*");

  /** What is left of the sign after a trip through the wrong code page. */
  private static final Pattern GARBLED_DEGREE = Pattern.compile("^[?\\P{ASCII}]{1,3}(?=[CFcf]$)");

  private static final Pattern PER = Pattern.compile("(?i)per");
  private static final Pattern SQUARE = Pattern.compile("(?i)sq(?:uare)?[\\s_.]*(\\p{L}+)");
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<slash>/)|(?<letters>[\\p{L}°]+)(?:(?:[\\s_]?\\^|\\*\\*|_)?\\(?(?<power>-?[1-4]))?"
              + "|^1(?= ?/)|[-\\s_*·⋅.()\\[\\]{}]");
  private static final Pattern NUMERATOR = Pattern.compile("(?i)[kmu]?[wj]|k?g|watts?");

  /** A symbol, raised to a power. */
  record Factor(String symbol, Measure measure, int power) {}

  private UnitText() {}

  /** Returns each reading as a product, those with the fewest symbols first. */
  static List<List<Factor>> readings(String written) {
    if (written.length() > LONGEST) {
      return List.of();
    }
    String text = Numeral.ascii(written.replace('º', '°').replace('˚', '°')).strip();
    text = GARBLED_DEGREE.matcher(text).replaceFirst("°");
    text = DEGREE.matcher(text.replace('μ', 'u').replace('∕', '/')).replaceAll("°");
    text = SQUARE.matcher(PER.matcher(text).replaceAll("/")).replaceAll("$1^2");
    List<List<Factor>> readings = List.of(List.of());
    boolean below = false;
    Matcher token = TOKEN.matcher(text).useAnchoringBounds(false);
    for (int at = 0; at < text.length(); at = token.end()) {
      if (!token.region(at, text.length()).lookingAt()) {
        return List.of();
      }
      below |= token.group("slash") != null;
      String letters = token.group("letters");
      if (letters != null) {
        int power = token.group("power") == null ? 1 : Integer.parseInt(token.group("power"));
        boolean product =
            letters.equals("mK") ? below : letters.equals("ms") && power < 0 && !below;
        boolean alone = Symbols.named(letters) != null && !product;
        readings = extended(readings, letters, below ? -Math.abs(power) : power, below, alone);
      }
    }
    List<List<Factor>> all = new ArrayList<>(readings);
    all.removeIf(List::isEmpty);
    for (List<Factor> reading : List.copyOf(all)) {
      if (lostItsSlash(reading)) {
        all.add(divided(reading));
      }
    }
    all.sort(Comparator.comparingInt(List::size));
    return all;
  }

  /** Appends each way to cut the letters into symbols. The power belongs to the last symbol. */
  private static List<List<Factor>> extended(
      List<List<Factor>> readings, String letters, int power, boolean below, boolean alone) {
    List<List<Factor>> longer = new ArrayList<>();
    int shortest = alone ? letters.length() : 1;
    for (int end = letters.length(); end >= shortest && longer.size() < MOST_READINGS; end--) {
      String symbol = letters.substring(0, end);
      Measure measure = Symbols.named(symbol);
      if (measure != null && !readings.isEmpty()) {
        boolean last = end == letters.length();
        Factor factor = new Factor(symbol, measure, last ? power : below ? -1 : 1);
        List<List<Factor>> with = new ArrayList<>();
        for (List<Factor> reading : readings) {
          with.add(new ArrayList<>(reading));
          with.get(with.size() - 1).add(factor);
        }
        // The k of kgK and the m of mWm are prefixes, and not kelvin and metre.
        boolean prefix = symbol.equals("k") || (!last && "wWjJ".indexOf(letters.charAt(end)) >= 0);
        if (last || (letters.length() - end <= 8 && !prefix)) {
          longer.addAll(last ? with : extended(with, letters.substring(end), power, below, false));
        }
      }
    }
    return longer;
  }

  /** A column's name cannot hold a slash, so W/m² is written W_m2. */
  private static boolean lostItsSlash(List<Factor> reading) {
    return reading.size() > 1
        && NUMERATOR.matcher(reading.get(0).symbol).matches()
        && reading.stream().allMatch(factor -> factor.power > 0);
  }

  private static List<Factor> divided(List<Factor> reading) {
    List<Factor> divided = new ArrayList<>(reading);
    for (int i = 1; i < divided.size(); i++) {
      Factor factor = divided.get(i);
      divided.set(i, new Factor(factor.symbol, factor.measure, -factor.power));
    }
    return divided;
  }

  static Measure product(List<Factor> reading) {
    Measure product = Measure.ONE;
    for (Factor factor : reading) {
      product = product.times(factor.measure, factor.power);
    }
    return product;
  }
}
