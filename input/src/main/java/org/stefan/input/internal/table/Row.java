package org.stefan.input.internal.table;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A line that is not empty, cut into cells. Empty cells at its end are left out. */
final class Row {
  final int line;
  final List<String> cells;
  final boolean comment;

  /** The line as one text, without the mark of a comment. Empty where the cells say it all. */
  private final String whole;

  private final @Nullable Kind[] kinds;

  Row(int line, List<String> cells, boolean comment, String whole) {
    this.line = line;
    this.cells = cells;
    this.comment = comment;
    this.whole = whole;
    kinds = new Kind[cells.size()];
  }

  int width() {
    return cells.size();
  }

  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /** Returns whether it was cut at spaces. */
  boolean isSpaced() {
    return !whole.isEmpty();
  }

  String text() {
    return whole.isEmpty() ? String.join(", ", cells) : whole;
  }

  Kind kind(int column) {
    if (column >= kinds.length) {
      return Kind.GAP;
    }
    Kind kind = kinds[column];
    if (kind == null) {
      kind = Kind.of(cells.get(column));
      kinds[column] = kind;
    }
    return kind;
  }

  int count(Predicate<Kind> wanted) {
    int count = 0;
    for (int column = 0; column < kinds.length; column++) {
      count += wanted.test(kind(column)) ? 1 : 0;
    }
    return count;
  }

  int values() {
    return count(Kind::isValue);
  }

  int filled() {
    return count(kind -> kind != Kind.GAP);
  }

  /** Returns the first column with a value, or the width if there is none. */
  int firstValue() {
    int column = 0;
    while (column < width() && !kind(column).isValue()) {
      column++;
    }
    return column;
  }

  /** Returns whether each column that both rows fill holds the same kind of thing. */
  boolean agreesWith(Row other) {
    for (int column = 0; column < Math.min(width(), other.width()); column++) {
      Kind mine = kind(column);
      Kind theirs = other.kind(column);
      if (mine != theirs && !mine.isAbsent() && !theirs.isAbsent()) {
        return false;
      }
    }
    return true;
  }

  static IllegalArgumentException refusal(int line, String message) {
    return new IllegalArgumentException("line " + line + ": " + message);
  }
}
