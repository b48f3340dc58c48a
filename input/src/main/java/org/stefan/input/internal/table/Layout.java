package org.stefan.input.internal.table;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stefan.input.internal.table.Cells.Row;
import org.stefan.input.internal.text.Unit;

/** Where a table's header and data are, below any title, and which columns are the wanted ones. */
final class Layout {
  private static final Row ABSENT = new Row(0, List.of(), false);

  private final Request request;
  private final List<Row> body;
  private final List<Integer> filled;
  private Row header = ABSENT;
  private Row units = ABSENT;

  Layout(Cells cells, Request request) {
    this.request = request;
    List<Row> rows = cells.rows();
    int start = firstOfData(rows);
    findHeader(rows, start);
    // Rows with a gap may come before the first full one.
    while (start > 0 && rows.get(start - 1).values() == 1 && isData(rows.get(start - 1))) {
      start--;
    }
    body =
        rows.subList(start, rows.size()).stream()
            .filter(row -> !row.comment())
            .filter(
                row -> !row.cells().equals(header.cells()) && !row.cells().equals(units.cells()))
            .toList();
    int width = body.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    filled =
        IntStream.range(0, width)
            .filter(column -> body.stream().anyMatch(row -> Cells.isValue(row.cell(column))))
            .boxed()
            .toList();
    checkWidths(cells.separator());
  }

  private boolean isData(Row row) {
    return header.line() > 0
        ? row.line() > Math.max(header.line(), units.line())
        : row.filled() == 1;
  }

  private static int firstOfData(List<Row> rows) {
    int lone = -1;
    for (int i = 0; i < rows.size(); i++) {
      if (rows.get(i).values() >= 2) {
        // A title may hold numbers too, but the header follows it.
        if (i + 1 == rows.size() || rows.get(i + 1).values() > 0 || rows.get(i + 1).comment()) {
          return i;
        }
        lone = lone < 0 ? i : lone;
      }
    }
    if (lone < 0) {
      throw new IllegalArgumentException(
          "has no row with two numbers, separated by a comma, a semicolon, a tab or spaces"
              + nearMiss(rows));
    }
    return lone;
  }

  /** Names a cell such as 5 mm or (0.25) in the last row, which is the likeliest to be data. */
  private static String nearMiss(List<Row> rows) {
    return rows.stream()
        .skip(Math.max(1, rows.size() - 1))
        .flatMap(
            row ->
                row.cells().stream()
                    .filter(
                        cell -> !Cells.isValue(cell) && cell.chars().anyMatch(Character::isDigit))
                    .map(
                        cell ->
                            String.format(
                                "; \"%.40s\" on line %s is not a plain number", cell, row.line())))
        .findFirst()
        .orElse("");
  }

  private void findHeader(List<Row> rows, int start) {
    int at = headerAbove(rows, start, false);
    at = at < 0 ? headerAbove(rows, start, true) : at;
    if (at < 0) {
      return;
    }
    header = rows.get(at);
    if (at > 0 && isUnits(header) && isWords(rows.get(at - 1))) {
      units = header;
      header = rows.get(at - 1);
    } else if (at + 1 < start && rows.get(at + 1).values() == 0 && isUnits(rows.get(at + 1))) {
      units = rows.get(at + 1);
    }
  }

  private static int headerAbove(List<Row> rows, int start, boolean comment) {
    int at = start - 1;
    while (at >= 0 && !(isWords(rows.get(at)) && rows.get(at).comment() == comment)) {
      at--;
    }
    return at;
  }

  private static boolean isWords(Row row) {
    return row.filled() >= 2 && row.cells().stream().noneMatch(Cells::isValue);
  }

  private boolean isUnits(Row row) {
    // A lone s is a map's position, or the interface beside a column t.
    boolean seconds = request.overTime() && row.cells().stream().noneMatch("t"::equalsIgnoreCase);
    return row.cells().stream()
        .anyMatch(
            cell ->
                cell.matches("[(\\[].*[)\\]]")
                    || (cell.equalsIgnoreCase("s") ? seconds : isWantedUnit(cell)));
  }

  private boolean isWantedUnit(String cell) {
    List<String> wanted = List.of(request.argument().base(), request.value().base());
    return Unit.named(cell).filter(unit -> wanted.contains(unit.base())).isPresent();
  }

  private void checkWidths(char separator) {
    int expected = header.cells().size();
    for (Row row : body) {
      int width = row.cells().size();
      if (separator == ',' && expected > 0 && width > expected && row.values() > expected) {
        throw Series.refusal(
            row,
            "has more cells than the header on line "
                + header.line()
                + "; if commas are decimal marks too, separate the columns with semicolons");
      }
      if (separator == ' '
          && row.values() > 1
          && width != (expected > 0 && !header.comment() ? expected : body.get(0).cells().size())) {
        throw Series.refusal(
            row,
            "does not have one cell for each column; spaces cannot mark a gap or be part of a"
                + " heading, so separate the columns with commas or tabs");
      }
    }
  }

  List<Row> body() {
    return body;
  }

  Heading heading(int index, Request.Column column) {
    return Heading.of(header.cell(index), units.cell(index), column.base());
  }

  /** Returns the indices of the argument's column and the value's. */
  int[] columns() {
    int argument = named(request.argument(), -1);
    int value = named(request.value(), argument);
    if (argument == value && request.argument().name().isEmpty()) {
      argument = named(request.argument(), value);
    }
    if (filled.size() == 2) {
      argument = argument < 0 ? filled.get(value == filled.get(0) ? 1 : 0) : argument;
      value = value < 0 ? filled.get(argument == filled.get(1) ? 0 : 1) : value;
    }
    if (argument < 0 || value < 0) {
      String key = (argument < 0 ? request.argument() : request.value()).key();
      throw new IllegalArgumentException("has several columns; set " + key + " to " + choices());
    }
    if (argument == value) {
      throw new IllegalArgumentException(
          request.argument().key() + " and " + request.value().key() + " name the same column");
    }
    return new int[] {argument, value};
  }

  /** Returns the column of the given name, or else the only one of a usual name, or else -1. */
  private int named(Request.Column column, int taken) {
    String name = column.name();
    List<String> names = name.isEmpty() ? column.usualNames() : List.of(name);
    List<Integer> found =
        IntStream.range(0, header.cells().size())
            .filter(i -> !name.isEmpty() || (i != taken && filled.contains(i)))
            .filter(i -> names.stream().anyMatch(heading(i, column)::isCalled))
            .boxed()
            .toList();
    if (found.size() > 1) {
      // Letter case alone tells t from T.
      List<Integer> exact =
          found.stream()
              .filter(i -> names.contains(heading(i, column).name()) || name.equals(header.cell(i)))
              .toList();
      boolean onlyCase =
          !name.isEmpty() || found.stream().allMatch(i -> heading(i, column).name().length() == 1);
      found = exact.size() == 1 && onlyCase ? exact : found;
    }
    if (found.size() == 1 || name.isEmpty()) {
      // T is more often a temperature than a time.
      boolean sure =
          found.size() == 1
              && !(name.isEmpty()
                  && found.get(0) > 0
                  && column.usualNames().contains("t")
                  && heading(found.get(0), column).name().equals("T"));
      return sure ? found.get(0) : -1;
    }
    if (found.isEmpty()
        && name.matches("\\d{1,6}")
        && filled.contains(Integer.parseInt(name) - 1)) {
      return Integer.parseInt(name) - 1;
    }
    throw new IllegalArgumentException(
        String.format(
            "has %s called %s; set %s to %s",
            found.isEmpty() ? "no column" : "several columns", name, column.key(), choices()));
  }

  private String choices() {
    return filled.stream()
        .limit(20)
        .map(
            i ->
                (i + 1)
                    + (header.cell(i).isEmpty()
                        ? ""
                        : " \"" + heading(i, request.value()).text() + "\""))
        .collect(Collectors.joining(", ", "the name or number of one of: ", ""));
  }
}
