package org.stefan.input.internal.table;

import java.util.LinkedHashSet;
import java.util.Set;
import org.stefan.api.Numbers;
import org.stefan.input.internal.text.Numeral;

/** Turns a column's cells into numbers, with the decimal mark that the table shows. */
final class NumberReader {
  private static final double LARGEST = 1e50;

  private final Layout layout;
  private final String givenMark;

  NumberReader(Layout layout, String givenMark) {
    this.layout = layout;
    this.givenMark = givenMark;
  }

  /**
   * Returns the numbers of a column, with NaN for an empty cell.
   *
   * @param plausible the largest size that a value can have, which may tell 14.936 from 14936
   */
  double[] read(TextColumn cells, int column, double plausible) {
    String mark = givenMark;
    double[] numbers = new double[cells.size()];
    for (int i = 0; i < numbers.length; i++) {
      String cell = cells.cell(i);
      if (cell.isEmpty()) {
        numbers[i] = Double.NaN;
        continue;
      }
      Numeral numeral = Numeral.of(cell);
      if (numeral.isAmbiguous() && mark.isEmpty()) {
        mark = decimalMark(cells, i, column, plausible);
      }
      boolean comma = numeral.isAmbiguous() && mark.equals("comma");
      numbers[i] = comma ? numeral.withComma() : numeral.value();
      if (!(Math.abs(numbers[i]) <= LARGEST)) {
        throw cells.refusal(
            i,
            String.format(
                "\"%.40s\" in column %s is %s",
                cell,
                column + 1,
                numeral.isNumber() ? "beyond the limit of 1e50" : "not a number"));
      }
    }
    return numbers;
  }

  /** Settles a cell such as 1,234 by its column, then by the table, then by the separator. */
  private String decimalMark(TextColumn cells, int index, int column, double plausible) {
    String cell = cells.cell(index);
    boolean point = cell.contains(".");
    Set<String> marks = marksIn(column, column + 1);
    marks = marks.isEmpty() ? marksIn(0, Integer.MAX_VALUE) : marks;
    if (marks.size() == 1) {
      return marks.iterator().next();
    }
    if (marks.isEmpty() && point != (layout.separator() == ';')) {
      return point ? "point" : "comma";
    }
    for (int i = index; i < cells.size() && marks.isEmpty(); i++) {
      Numeral other = Numeral.of(cells.cell(i));
      if (other.isAmbiguous()
          && Math.abs(point ? other.withComma() : other.withPoint()) > plausible) {
        return point ? "point" : "comma";
      }
    }
    Numeral numeral = Numeral.of(cell);
    throw cells.refusal(
        index,
        String.format(
            "%s may be %s or %s; set decimal to point or comma",
            cell, Numbers.exact(numeral.withPoint()), Numbers.exact(numeral.withComma())));
  }

  /** Returns the decimal marks of the cells that can be read in one way only. */
  private Set<String> marksIn(int first, int end) {
    Set<String> marks = new LinkedHashSet<>();
    for (Row row : layout.body()) {
      for (int column = first; column < Math.min(end, row.width()); column++) {
        Numeral numeral = Numeral.of(row.cell(column));
        if (Double.isNaN(numeral.withPoint()) != Double.isNaN(numeral.withComma())) {
          marks.add(Double.isNaN(numeral.withPoint()) ? "comma" : "point");
        }
      }
    }
    return marks;
  }
}
