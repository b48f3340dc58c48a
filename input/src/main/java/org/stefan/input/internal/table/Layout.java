package org.stefan.input.internal.table;

import com.google.common.collect.Iterables;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where a table's header and data are, below any preamble. */
final class Layout {
  final Header header;

  /** A typical row of data. */
  final Row model;

  /** The columns that hold values. */
  final List<Integer> filled;

  private final Cells cells;
  private final DataRows data;
  private final int firstLine;

  /** A logger that starts again writes these again. */
  private final Set<List<String>> repeatable = new HashSet<>();

  private final Set<String> labels = new HashSet<>();

  Layout(Cells cells, Request request, Notes notes) {
    this.cells = cells;
    List<Row> rows = cells.sample;
    int given = givenHeader(rows, request.format().header());
    DataRows found = DataRows.find(rows, given + 1);
    Header above = new Header(rows, found, request, given);
    int named = request.format().header() < 0 ? rowWithNames(rows, above, request) : -1;
    data = named < 0 ? found : DataRows.find(rows, named + 1);
    header = named < 0 ? above : new Header(rows, data, request, named);
    model = data.model();
    firstLine = rows.get(header.end).line;
    rows.subList(0, header.end).stream()
        .filter(row -> !data.resembles(row))
        .forEach(row -> repeatable.add(row.cells));
    for (Row row : header.preamble()) {
      if (row.kind(0) == Kind.TEXT && !row.comment && !header.isUnits(row)) {
        labels.add(row.cell(0));
      }
      if (!row.comment
          && row.values() > 0
          && row.kind(data.key()).isValue()
          && row.width() == model.width()
          && (row.agreesWith(model) || header.rows.isEmpty())
          && row.kind(0) != Kind.TEXT) {
        notes.leaveOut(row.line, "above the table");
      }
    }
    header.rows.forEach(row -> labels.remove(row.cell(0)));
    if (!header.rows.isEmpty() && header.rows.get(0).values() > 0) {
      notes.add("line " + header.rows.get(0).line + " is taken as the header");
    }
    filled = survey(notes);
  }

  private static int givenHeader(List<Row> rows, int line) {
    if (line <= 0) {
      return -1;
    }
    return IntStream.range(0, rows.size())
        .filter(i -> rows.get(i).line == line)
        .findFirst()
        .orElseThrow(
            () -> new IllegalArgumentException("header is " + line + ", but that line is empty"));
  }

  /** Finds the header by the names that the user gave, if the likeliest one lacks them. */
  private static int rowWithNames(List<Row> rows, Header likeliest, Request request) {
    List<String> names =
        Stream.of(request.argument().name(), request.value().name())
            .filter(name -> !name.isEmpty() && !name.matches("\\d+|.* \\+ .*"))
            .toList();
    if (names.stream().allMatch(name -> likeliest.rows.stream().anyMatch(row -> has(row, name)))) {
      return -1;
    }
    for (int i = rows.size() - 2; i >= 0; i--) {
      Row row = rows.get(i);
      boolean words = row.values() == 0 && row.filled() >= 2;
      if (words && names.stream().allMatch(name -> has(row, name))) {
        boolean followed =
            rows.stream()
                .skip(i + 1L)
                .limit(6)
                .anyMatch(
                    next -> !next.comment && next.values() >= 2 && next.width() == row.width());
        if (followed) {
          return i;
        }
      }
    }
    return -1;
  }

  private static boolean has(Row row, String name) {
    return row.cells.stream().anyMatch(cell -> new Heading(cell).isCalled(name));
  }

  /** Checks the width of each row, and returns the columns that hold values. */
  private List<Integer> survey(Notes notes) {
    BitSet found = new BitSet();
    for (Row row : cells) {
      if (row.line >= firstLine && row.comment && row.values() >= 2 && row.agreesWith(model)) {
        notes.leaveOut(row.line, "in a comment");
      } else if (isBody(row)) {
        checkWidth(row);
        for (int i = found.nextClearBit(0); i < row.width(); i = found.nextClearBit(i + 1)) {
          found.set(i, row.kind(i).isValue() && row.kind(data.key()) != Kind.TEXT);
        }
      }
    }
    return found.stream().boxed().toList();
  }

  private void checkWidth(Row row) {
    int expected = header.width();
    if (cells.separator == ','
        && expected > 0
        && row.width() > expected
        && row.values() > expected) {
      throw Row.refusal(
          row.line,
          "has more cells than the header on line "
              + header.rows.get(0).line
              + "; if commas are decimal marks too, separate the columns with semicolons, and if"
              + " that line is no header, set header to the right line or to 0");
    }
    boolean named = expected > 0 && !header.rows.get(0).comment;
    if (cells.separator == ' '
        && row.width() != (named ? header.rows.get(0).width() : model.width())
        && row.values() > 1
        && !isRemark(row)) {
      throw Row.refusal(
          row.line,
          "does not have one cell for each column; spaces cannot mark a gap, and a heading with a"
              + " space needs two to end it, so separate the columns with commas or tabs");
    }
  }

  private boolean isBody(Row row) {
    return row.line >= firstLine && !row.comment && !repeatable.contains(row.cells);
  }

  /** Returns the rows below the header, less comments and repeats of the header. */
  Iterable<Row> body() {
    return Iterables.filter(cells, this::isBody);
  }

  /** Returns the first of them. */
  List<Row> sample() {
    return cells.sample.stream().filter(this::isBody).toList();
  }

  /** Returns whether a row among the data is a line of text, or part of a repeated preamble. */
  boolean isRemark(Row row) {
    return row.cell(0).equals("#")
        || (row.kind(0) == Kind.TEXT && (row.filled() == 1 || labels.contains(row.cell(0))));
  }

  char separator() {
    return cells.separator;
  }

  /** Returns whether the header fails to line up with the data. */
  boolean isRagged() {
    return cells.separator == ' '
        && header.width() > 0
        && header.rows.get(0).width() != model.width();
  }
}
