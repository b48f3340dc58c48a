package org.stefan.input.internal.table;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stefan.api.Numbers;
import org.stefan.input.internal.text.Numeral;
import org.stefan.input.internal.text.Unit;

/**
 * The numbers that loggers write when they have no reading. A usual code counts as one only where
 * it is out of place, far from all other values: a heater may well pass through 9999 W/m².
 */
final class MissingCodes {
  /** Instruments write 9.9e37 for an overload, and data formats fill with 1e20 and more. */
  private static final double OVERLOAD = 1e20;

  private static final Set<Double> SURE = Set.of(-6999.0, -7999.0, -8888.0, -32767.0, -32768.0);
  private static final Set<Double> LIKELY =
      Set.of(
          6999.0,
          7999.0,
          8888.0,
          32767.0,
          65535.0,
          3276.7,
          -3276.8,
          2147483647.0,
          -2147483648.0,
          4294967295.0);
  private static final Set<Double> LIKELY_TEMPERATURES =
      Set.of(-127.0, -196.6, 327.67, 888.88, -888.88, 888.8, -888.8);
  private static final Pattern NINES = Pattern.compile("9{2,}(?:\\.9+)?");
  private static final Pattern DECLARED =
      Pattern.compile(
          "(?i)(?:missing|no[ _]?data|fill[ _]?value)[^\\d\\n-]{0,40}(-?\\d[\\d.]*(?:e[-+]?\\d+)?)");

  private final Set<Double> numbers = new HashSet<>();
  private final Set<String> texts = new HashSet<>();
  private final Set<Double> declared = new HashSet<>();
  private final boolean usual;
  private final String base;

  MissingCodes(List<String> given, List<Row> preamble, String base) {
    this.base = base;
    usual = given.stream().noneMatch("none"::equalsIgnoreCase);
    for (String code : given) {
      Numeral numeral = Numeral.of(code);
      texts.add(code);
      numbers.add(
          (Double.isNaN(numeral.withPoint()) ? numeral.value() : numeral.withPoint()) + 0.0);
    }
    for (Row row : preamble) {
      for (Matcher code = DECLARED.matcher(row.text()); code.find(); ) {
        declared.add(Numeral.of(code.group(1)).withPoint());
      }
    }
  }

  /** Returns whether the user gave this very text as a code. */
  boolean isGiven(String cell) {
    return texts.contains(cell);
  }

  /** Replaces each code by NaN and notes it, or refuses a value that may be one. */
  void screen(double[] values, TextColumn cells, Notes notes) {
    DoubleSummaryStatistics others =
        Arrays.stream(values)
            .filter(
                value ->
                    !Double.isNaN(value)
                        && !numbers.contains(value + 0.0)
                        && !isSure(value)
                        && !isLikely(value))
            .summaryStatistics();
    for (int i = 0; i < values.length; i++) {
      double value = values[i];
      if (Double.isNaN(value)) {
        continue;
      }
      boolean suspect = usual && (isSure(value) || isLikely(value)) && isOutOfPlace(value, others);
      if (numbers.contains(value + 0.0) || (suspect && isSure(value))) {
        values[i] = Double.NaN;
        notes.leaveOut(
            cells.line(i),
            Math.abs(value) >= OVERLOAD
                ? "with an overload"
                : "with the missing-value code " + cells.cell(i));
      } else if (suspect) {
        throw cells.refusal(
            i,
            String.format(
                "%s may be a code for a missing value; add missing: %1$s if it is, or missing: none",
                cells.cell(i)));
      }
    }
  }

  private boolean isOutOfPlace(double value, DoubleSummaryStatistics others) {
    if (others.getCount() == 0) {
      return isSure(value);
    }
    double distance = Math.max(others.getMin() - value, value - others.getMax());
    double spread = isSure(value) ? 0 : others.getMax() - others.getMin();
    return distance > Math.max(spread, 0.3 * Math.abs(value));
  }

  private boolean isSure(double value) {
    return Math.abs(value) >= OVERLOAD
        || SURE.contains(value)
        || declared.contains(value)
        || (value <= -999 && isNines(value));
  }

  private boolean isLikely(double value) {
    boolean temperature = base.equals(Unit.CELSIUS);
    // A bath at 99.9 °C and a flux of 999 W/m² are ordinary.
    double lowest = temperature || base.equals("m") ? 999 : 9999;
    boolean nines = value >= lowest || (value < 0 && !base.equals("W/m²"));
    return (nines && isNines(value))
        || LIKELY.contains(value)
        || (temperature && LIKELY_TEMPERATURES.contains(value));
  }

  private static boolean isNines(double value) {
    double size = Math.abs(value);
    return ((long) size + 1) % 100 == 0 && NINES.matcher(Numbers.exact(size)).matches();
  }
}
