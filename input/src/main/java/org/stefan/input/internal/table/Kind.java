package org.stefan.input.internal.table;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.stefan.input.internal.text.Numeral;

/** What a cell holds. */
enum Kind {
  GAP,
  /** What an instrument or a spreadsheet writes in place of a reading. */
  FAULT,
  NUMBER,
  TIME,
  TEXT;

  private static final Set<String> GAPS =
      Set.of("", "-", "--", "?", "na", "n/a", "n.a.", "#n/a", "#nv", "nan", "null", "none", "nat");
  private static final Pattern RULE = Pattern.compile("[-=_]++");
  private static final Pattern FAULTS =
      Pattern.compile(
          "(?i)[-+]?(?:inf(?:inity)?|∞|nan|ol|ovl|ovld|over(?: ?(?:load|flow|range))?|under(?: ?range)?"
              + "|open|burnout|err(?:or)?|fault|missing|no ?data|invalid|<na>|1\\.#\\w++)"
              + "|[-+*/.]++|##++|#[\\p{L}/0]++[!?]");
  private static final Pattern MISTYPED = Pattern.compile("[-+.,]?\\d.*|[-+.,:/\\dOolI]++");

  static Kind of(String cell) {
    if (isGap(cell)) {
      return GAP;
    }
    if (cell.chars().anyMatch(Character::isDigit)) {
      if (Numeral.of(cell).isNumber()) {
        return NUMBER;
      }
      if (Stamp.of(cell) != null) {
        return TIME;
      }
    }
    return RULE.matcher(cell).matches() ? GAP : FAULTS.matcher(cell).matches() ? FAULT : TEXT;
  }

  static boolean isGap(String cell) {
    return cell.length() <= 4 && GAPS.contains(Numeral.ascii(cell).toLowerCase(Locale.ROOT));
  }

  /** Returns whether text, such as 12O or -4.25x, was probably meant as a value. */
  static boolean isMistyped(String text) {
    return MISTYPED.matcher(Numeral.ascii(text)).matches();
  }

  boolean isValue() {
    return this == NUMBER || this == TIME;
  }

  boolean isAbsent() {
    return this == GAP || this == FAULT;
  }
}
