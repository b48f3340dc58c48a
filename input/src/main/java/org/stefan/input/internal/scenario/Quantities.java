package org.stefan.input.internal.scenario;

import java.util.Optional;
import org.stefan.api.Numbers;
import org.stefan.input.internal.text.Numeral;
import org.stefan.input.internal.text.Unit;

/** Numbers in a scenario, which may carry a unit. */
final class Quantities {
  private static final int LONGEST = 80;

  private record Parts(String digits, String unit) {}

  private Quantities() {}

  /** Returns a number, with or without a unit, in the wanted unit; or else NaN. */
  static double read(String text, String wanted) {
    if (Numeral.of(text).isNumber()) {
      return meaning(text);
    }
    return split(text)
        .flatMap(
            parts -> Unit.of(parts.unit, wanted).map(unit -> unit.toBase(meaning(parts.digits))))
        .orElse(Double.NaN);
  }

  /** Returns the start of a message, if the text is a number with a unit that does not fit. */
  static String faultOfUnit(String text, String wanted) {
    return split(text)
        .filter(parts -> parts.unit.matches("[\\p{L}°/].*|1/.*"))
        .map(
            parts ->
                (wanted.isEmpty() ? "takes no unit" : Unit.mismatch(parts.unit, wanted)) + "; ")
        .orElse("");
  }

  /** The same for text that may be meant as a formula, so only if its unit is a known one. */
  static String faultOfKind(String text, String wanted) {
    boolean known = split(text).flatMap(parts -> Unit.kindOf(parts.unit)).isPresent();
    return known ? faultOfUnit(text, wanted) : "";
  }

  private static Optional<Parts> split(String text) {
    for (int end = text.length() > LONGEST ? 0 : text.length() - 1; end > 0; end--) {
      String digits = text.substring(0, end);
      if (Character.isDigit(text.charAt(end - 1)) && Numeral.of(digits).isNumber()) {
        return text.charAt(end) == '*'
            ? Optional.empty()
            : Optional.of(new Parts(digits, text.substring(end).strip()));
      }
    }
    return Optional.empty();
  }

  /** In YAML a point is always the decimal mark, but a comma may be either. */
  private static double meaning(String digits) {
    Numeral numeral = Numeral.of(digits);
    if (numeral.isAmbiguous() && digits.contains(",")) {
      throw new IllegalArgumentException(
          String.format(
              "may be %s or %s; write the one that you mean",
              Numbers.exact(numeral.withPoint()), Numbers.exact(numeral.withComma())));
    }
    return numeral.value();
  }
}
