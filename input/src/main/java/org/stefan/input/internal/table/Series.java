package org.stefan.input.internal.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.stefan.api.Numbers;
import org.stefan.input.internal.table.Cells.Row;
import org.stefan.input.internal.text.Numeral;
import org.stefan.input.internal.text.Unit;

/** Two columns of a table as numbers in the wanted units, in the order of the file. */
final class Series {
  private static final double LARGEST = 1e50;

  final double[] arguments;
  final double[] values;
  final List<Row> rows = new ArrayList<>();

  /** What was done to the table, which its owner should know. */
  final List<String> notes = new ArrayList<>();

  private final Request request;
  private final Layout layout;
  private final char separator;

  /** Throws {@link IllegalArgumentException} with the cause if the table is unfit or ambiguous. */
  Series(String text, Request request) {
    this.request = request;
    Cells cells = Cells.of(text);
    separator = cells.separator();
    layout = new Layout(cells, request);
    int[] columns = layout.columns();
    List<Row> placed = placedRows(columns[0]);
    double[] all = arguments(placed, columns[0]);
    double[] kept = new double[all.length];
    for (int i = 0; i < all.length; i++) {
      if (!Cells.isGap(placed.get(i).cell(columns[1]))) {
        kept[rows.size()] = all[i];
        rows.add(placed.get(i));
      }
    }
    if (rows.size() < 2) {
      throw new IllegalArgumentException("needs at least two rows with both values");
    }
    arguments = Arrays.copyOf(kept, rows.size());
    values = numbers(rows, columns[1], request.value(), 0);
    int skipped = layout.body().size() - rows.size();
    if (skipped > 0) {
      notes.add(skipped + (skipped == 1 ? " row" : " rows") + " without both values left out");
    }
  }

  static IllegalArgumentException refusal(Row row, String message) {
    return new IllegalArgumentException("line " + row.line() + ": " + message);
  }

  /** Returns the rows that have an argument, less a footer such as a row of totals. */
  private List<Row> placedRows(int column) {
    List<Row> placed = new ArrayList<>(layout.body());
    placed.removeIf(row -> Cells.isGap(row.cell(column)));
    while (!placed.isEmpty() && isWord(placed.get(placed.size() - 1).cell(column))) {
      placed.remove(placed.size() - 1);
    }
    return placed;
  }

  private static boolean isWord(String cell) {
    return !Cells.isValue(cell) && !Character.isDigit(cell.charAt(0));
  }

  private double[] arguments(List<Row> placed, int column) {
    if (placed.isEmpty()) {
      throw new IllegalArgumentException(
          "the column of "
              + request.argument().key()
              + " has no numbers"
              + (request.overTime() ? ", nor dates such as 2025-03-01T14:30:00" : ""));
    }
    String first = placed.get(0).cell(column);
    if (request.overTime() && Timestamps.matches(first)) {
      return Timestamps.seconds(placed, column, request);
    }
    double start = 0;
    if (request.start().equalsIgnoreCase("first")) {
      start = Arrays.stream(written(placed, column)).min().orElseThrow();
    } else if (!request.start().isEmpty()) {
      start = Numeral.of(request.start()).value();
      if (!Double.isFinite(start)) {
        throw new IllegalArgumentException("start must be first, or a number like " + first);
      }
    }
    return numbers(placed, column, request.argument(), start);
  }

  private double[] numbers(List<Row> from, int index, Request.Column column, double origin) {
    double[] numbers = written(from, index);
    if (origin != 0) {
      // In binary, a Unix time would lose the last digits of its fraction.
      BigDecimal zero = BigDecimal.valueOf(origin);
      Arrays.setAll(numbers, i -> BigDecimal.valueOf(numbers[i]).subtract(zero).doubleValue());
    }
    Heading heading = layout.heading(index, column);
    Unit unit = heading.unitFor(column).orElse(null);
    if (unit != null && !unit.isBase()) {
      Arrays.setAll(numbers, i -> unit.toBase(numbers[i]));
      String given = column.unit().isEmpty() ? heading.unit() : column.unit();
      notes.add(column.key() + " converted from " + given + " to " + column.base());
    }
    return numbers;
  }

  private double[] written(List<Row> from, int column) {
    String mark = request.decimal();
    double[] numbers = new double[from.size()];
    for (int i = 0; i < numbers.length; i++) {
      Row row = from.get(i);
      String cell = row.cell(column);
      Numeral numeral = Numeral.of(cell);
      if (numeral.isAmbiguous() && mark.isEmpty()) {
        mark = decimalMark(row, column);
      }
      boolean comma = numeral.isAmbiguous() && mark.equals("comma");
      numbers[i] = comma ? numeral.withComma() : numeral.value();
      if (!(Math.abs(numbers[i]) <= LARGEST)) {
        throw refusal(
            row,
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
  private String decimalMark(Row row, int column) {
    String cell = row.cell(column);
    boolean point = cell.contains(".");
    List<String> marks = marksIn(column, column + 1);
    marks = marks.isEmpty() ? marksIn(0, Integer.MAX_VALUE) : marks;
    if (marks.size() == 1) {
      return marks.get(0);
    }
    if (marks.isEmpty() && point != (separator == ';')) {
      return point ? "point" : "comma";
    }
    Numeral numeral = Numeral.of(cell);
    throw refusal(
        row,
        String.format(
            "%s may be %s or %s; set decimal to point or comma",
            cell, Numbers.exact(numeral.withPoint()), Numbers.exact(numeral.withComma())));
  }

  /** Returns the decimal marks of the cells that can be read in one way only. */
  private List<String> marksIn(int first, int end) {
    return layout.body().stream()
        .flatMap(row -> row.cells().stream().limit(end).skip(first))
        .map(Numeral::of)
        .filter(numeral -> Double.isNaN(numeral.withPoint()) != Double.isNaN(numeral.withComma()))
        .map(numeral -> Double.isNaN(numeral.withPoint()) ? "comma" : "point")
        .distinct()
        .toList();
  }
}
