package org.stefan.input.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Where a table's data start. A preamble has rows of numbers too, but they are few, or mixed with
 * words, or each has a label of its own. The data are the weightiest run of rows of one shape.
 *
 * @param first the index of the first row that is surely data
 * @param model a typical row
 */
record DataRows(int first, Row model) {
  /** Rows that follow each other and agree in the kinds of their cells. */
  private static final class Run {
    final int first;

    /** The nearest row of words above. */
    final List<String> heading;

    Row model;
    Row last;
    int rows;
    double weight;

    Run(int first, Row row, List<String> heading) {
      this.first = first;
      this.heading = heading;
      model = row;
      last = row;
    }

    void add(Row row) {
      double purity = (double) row.values() / row.count(kind -> !kind.isAbsent());
      boolean labelled =
          row.kind(0) == Kind.TEXT && (rows == 0 || !row.cell(0).equals(last.cell(0)));
      weight += purity * purity * (labelled ? 0.05 : 1);
      model = row.values() > model.values() ? row : model;
      last = row;
      rows++;
    }

    /** A row that stands alone is more often a title. */
    double weight() {
      return rows > 1 ? weight : weight / 20;
    }

    /** Returns whether this is more of the same table, above a break. */
    boolean continuesIn(Run other) {
      return (rows > 1 || (!heading.isEmpty() && heading.equals(other.heading)))
          && model.agreesWith(other.model)
          && (model.width() <= other.model.width()
              || IntStream.range(0, other.model.width())
                  .allMatch(i -> !other.model.kind(i).isValue() || model.kind(i).isValue()))
          && model.firstValue() == other.model.firstValue()
          && (model.kind(0) != Kind.TEXT || model.cell(0).equals(other.model.cell(0)));
    }
  }

  /** Looks among the rows from an index on. */
  static DataRows find(List<Row> rows, int from) {
    List<Run> runs = new ArrayList<>();
    boolean open = false;
    List<String> heading = List.of();
    for (int i = from; i < rows.size(); i++) {
      Row row = rows.get(i);
      heading = row.values() == 0 && row.filled() > 1 && !row.comment ? row.cells : heading;
      if (!row.comment) {
        open = open && row.agreesWith(runs.get(runs.size() - 1).model);
        if (row.values() >= 2) {
          if (!open) {
            runs.add(new Run(i, row, heading));
          }
          open = true;
          runs.get(runs.size() - 1).add(row);
        }
      }
    }
    if (runs.isEmpty()) {
      throw new IllegalArgumentException(
          "has no row with two numbers, separated by a comma, a semicolon, a tab or spaces"
              + nearMiss(rows));
    }
    Run best = runs.get(0);
    for (Run run : runs) {
      best = run.weight() >= best.weight() ? run : best;
    }
    Run main = best;
    Run earliest =
        runs.stream()
            .filter(run -> run.equals(main) || run.continuesIn(main))
            .findFirst()
            .orElse(main);
    return new DataRows(earliest.first, main.model);
  }

  /** Names a cell such as 5 mm or (0.25) in the last row, which is the likeliest to be data. */
  private static String nearMiss(List<Row> rows) {
    if (rows.size() < 2) {
      return "";
    }
    Row last = rows.get(rows.size() - 1);
    return last.cells.stream()
        .filter(cell -> Kind.of(cell) == Kind.TEXT && cell.chars().anyMatch(Character::isDigit))
        .map(cell -> String.format("; \"%.40s\" on line %s is not a plain number", cell, last.line))
        .findFirst()
        .orElse("");
  }

  /** Returns the first column of values, which is most often the time or a count. */
  int key() {
    return model.firstValue();
  }

  /** Returns whether a row is data, perhaps with a gap or a slip of the pen. */
  boolean resembles(Row row) {
    if (row.comment || row.values() == 0) {
      return false;
    }
    if (model.kind(0) == Kind.TEXT && !row.cell(0).equals(model.cell(0))) {
      return row.values() >= 2 && row.width() == model.width() && row.agreesWith(model);
    }
    for (int column = 0; column < Math.min(row.width(), model.width()); column++) {
      Kind kind = row.kind(column);
      boolean differs =
          model.kind(column).isValue() && !kind.isAbsent() && kind != model.kind(column);
      if (differs && !(kind == Kind.TEXT && Kind.isMistyped(row.cell(column)))) {
        return false;
      }
    }
    return true;
  }
}
