package org.stefan.input.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stefan.input.internal.text.Unit;

/** The rows that describe the columns: their names, and below them any units and other details. */
final class Header {
  private static final int MOST_ROWS = 12;
  private static final Pattern IN_BRACKETS = Pattern.compile("[(\\[].*[)\\]]");

  /** A name, its unit, and a detail such as ", Point: (0, 1)". */
  private static final Pattern NAME_AND_UNIT =
      Pattern.compile("[^\\s()][^()]*+\\([^()]*+\\)(?:, \\w++: (?:\\([^()]*+\\)|\\S++))*+");

  /** The row of names and those below it. */
  final List<Row> rows = new ArrayList<>();

  /** The index of the first row that is neither header nor preamble. */
  final int end;

  private final List<Row> all;
  private final DataRows data;
  private final Request request;

  /** Takes the row at an index as the header, or else looks for one above the data. */
  Header(List<Row> all, DataRows data, Request request, int given) {
    this.all = all;
    this.data = data;
    this.request = request;
    int top = given >= 0 ? given : request.format().header() == 0 ? -1 : find();
    int next = top + 1;
    if (top >= 0) {
      rows.add(fitted(all.get(top)));
      for (; next < data.first() && !data.resembles(all.get(next)); next++) {
        Row row = fitted(all.get(next));
        boolean details = isWords(row) && ((!row.comment && !row.isSpaced()) || fits(row));
        if (rows.size() < MOST_ROWS && (details || (!row.comment && isUnits(row)))) {
          rows.add(row);
        } else if (!row.comment && row.values() > 0) {
          break;
        }
      }
    } else {
      next = data.first();
      while (next > 0
          && (isSpoiltData(next - 1)
              || data.resembles(all.get(next - 1))
              || all.get(next - 1).comment)) {
        next--;
      }
      while (all.get(next).comment) {
        next++;
      }
    }
    end = next;
  }

  /**
   * Without a header, a row of the data's width is theirs if it starts like them or follows one.
   */
  private boolean isSpoiltData(int at) {
    Row row = all.get(at);
    boolean keyed = row.kind(data.key()) == data.model().kind(data.key());
    boolean numeric =
        row.cells.stream().allMatch(cell -> cell.chars().anyMatch(Character::isDigit));
    return fits(row)
        && row.values() > 0
        && ((keyed && numeric) || (at > 0 && data.resembles(all.get(at - 1))));
  }

  private int find() {
    int above = data.first() - 1;
    while (above >= 0 && data.resembles(all.get(above))) {
      above--;
    }
    int plain = plainHeader(above);
    int at = plain;
    // Only a comment that was cut as it stands can compete with a plain row.
    int commented = nearest(above, row -> row.comment && isWords(row) && fits(row));
    if (plain < 0) {
      commented = commented < 0 ? nearest(above, row -> row.comment && isFitting(row)) : commented;
      at = commented < 0 ? nearest(above, row -> row.comment && isWords(row)) : commented;
    } else if (commented > plain && !namesArgument(fitted(all.get(plain)))) {
      Row row = all.get(commented);
      boolean better = !isFitting(all.get(plain)) || namesArgument(row);
      at = better ? commented : plain;
    }
    while (at > 0 && continuesAbove(at)) {
      at--;
    }
    return at;
  }

  private int plainHeader(int above) {
    int at = nearest(above, row -> !row.comment && isWords(fitted(row)));
    if (above >= 0 && isNumbered(fitted(all.get(above)))) {
      boolean detail = at >= 0 && isFitting(all.get(at)) && !namesArgument(all.get(above));
      return detail ? at : above;
    }
    // Between spaces any title has several words, so their number must fit.
    int fitting = nearest(above, row -> !row.comment && isFitting(row));
    return at >= 0 && all.get(at).isSpaced() && fitting >= 0 ? fitting : at;
  }

  private int nearest(int from, Predicate<Row> wanted) {
    int at = from;
    while (at >= 0 && !wanted.test(all.get(at))) {
      at--;
    }
    return at;
  }

  private boolean isFitting(Row row) {
    Row cut = fitted(row);
    return isWords(cut) && fits(cut);
  }

  /** Returns whether a row holds units or details, so that the names are further up. */
  private boolean continuesAbove(int at) {
    Row row = fitted(all.get(at));
    Row above = all.get(at - 1).width() > 1 ? fitted(all.get(at - 1)) : all.get(at - 1);
    if (!isWords(above) && !(isNumbered(above) && namesArgument(above))) {
      return false;
    }
    if (isUnits(row)) {
      boolean alike = above.comment == row.comment && above.width() >= row.width();
      return hasOnlyUnits(row)
          ? alike || namesArgument(above)
          : alike
              && (namesArgument(above)
                  || row.kind(data.key()) == Kind.GAP
                  || row.cells.stream().anyMatch(this::isValueUnit));
    }
    boolean unnamed = row.kind(data.key()) == Kind.GAP;
    boolean detail = unnamed || row.cells.stream().distinct().count() < row.width();
    if (namesArgument(row) || above.comment != row.comment) {
      return false;
    }
    for (int i = at - 1; i >= Math.max(0, at - 3) && (detail || hasOnlyUnits(above)); i--) {
      Row names = fitted(all.get(i));
      if (!isWords(names) && !isNumbered(names)) {
        return false;
      }
      // An index has no name.
      int named = data.model().values() - (names.kind(0) == Kind.GAP ? 1 : 0);
      boolean fuller = unnamed && names.filled() >= named && names.filled() > row.filled();
      if ((fuller || namesArgument(names)) && names.width() >= row.width()) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether a row has a usual name of the argument, which is no unit and no capital T. */
  private boolean namesArgument(Row row) {
    List<String> usual = request.argument().usualNames();
    return row.cells.stream()
        .filter(cell -> !cell.matches("T(?!\\p{L}).*") && !isWantedUnit(cell))
        .anyMatch(cell -> usual.stream().anyMatch(new Heading(cell)::isCalled));
  }

  private static boolean hasOnlyUnits(Row row) {
    return row.cells.stream()
        .allMatch(
            cell ->
                Kind.isGap(cell)
                    || IN_BRACKETS.matcher(cell).matches()
                    || cell.contains(":")
                    || Unit.kindOf(cell).isPresent());
  }

  private boolean isValueUnit(String cell) {
    return cell.length() > 1 && Unit.of(cell, request.value().base()).isPresent();
  }

  private static boolean isWords(Row row) {
    boolean indexed = row.width() > 1 && row.cell(0).isEmpty();
    return row.values() == 0 && row.filled() >= (indexed ? 1 : 2);
  }

  /** Channels and depths are named by numbers. */
  private boolean isNumbered(Row row) {
    int key = data.key();
    return row.values() > 0
        && row.kind(key) == Kind.TEXT
        && !Kind.isMistyped(row.cell(key))
        && (row.isSpaced() ? fits(row) : row.width() >= data.model().width())
        && (namesArgument(row)
            || (!row.comment && row.width() > 2 && 2 * row.values() > row.width()));
  }

  private boolean fits(Row row) {
    return row.width() == data.model().width();
  }

  boolean isUnits(Row row) {
    if (namesArgument(row)
        && (rows.isEmpty() || !namesArgument(rows.get(0)) || rows.get(0).equals(row))) {
      return false;
    }
    // A lone s is a map's position, or the interface beside a column t.
    boolean seconds = request.overTime() && row.cells.stream().noneMatch("t"::equalsIgnoreCase);
    long units =
        row.cells.stream()
            .filter(cell -> cell.length() > 1 && Unit.kindOf(cell).isPresent())
            .count();
    return 2 * units > row.filled()
        || row.cells.stream()
            .anyMatch(
                cell ->
                    IN_BRACKETS.matcher(cell).matches()
                        || (cell.equalsIgnoreCase("s") ? seconds : isWantedUnit(cell)));
  }

  private boolean isWantedUnit(String cell) {
    return Stream.of(request.argument(), request.value())
        .anyMatch(column -> !cell.isEmpty() && Unit.of(cell, column.base()).isPresent());
  }

  /** Cuts a line of headings again if the data's separator does not give one for each column. */
  private Row fitted(Row row) {
    // Some solvers put the whole line in brackets, or declare it as VARIABLES = ...
    String text = row.text().replaceFirst("^\\((\".*\")\\)$|^\\w+ ?[:=] (?=\\S)", "$1");
    if ((fits(row) && text.equals(row.text())) || (row.width() > 1 && !row.isSpaced())) {
      return row;
    }
    List<String> words = Cells.words(text);
    return Stream.of(
            split(text, "\\s{2,}|\t"),
            words,
            NAME_AND_UNIT.matcher(text).results().map(MatchResult::group).toList(),
            withDateAndTimeJoined(words),
            row.comment ? split(text, "\\s*[,;]\\s*") : words)
        .map(cells -> new Row(row.line, cells, row.comment, text))
        .filter(cut -> fits(cut) && (!row.comment || row.width() > 1 || namesArgument(cut)))
        .filter(cut -> row.comment || row.width() > 1)
        .findFirst()
        .orElse(row);
  }

  private static List<String> split(String text, String separator) {
    return Arrays.asList(text.split(separator, -1));
  }

  /** Between spaces, a date and its time are one cell, under two headings. */
  private List<String> withDateAndTimeJoined(List<String> words) {
    List<String> joined = new ArrayList<>(words);
    Row model = data.model();
    IntStream.range(0, model.width())
        .filter(i -> model.kind(i) == Kind.TIME && model.cell(i).contains(" "))
        .filter(i -> i + 1 < joined.size() && Kind.of(joined.get(i + 1)) == Kind.TEXT)
        .forEach(i -> joined.set(i, joined.get(i) + " " + joined.remove(i + 1)));
    return joined;
  }

  /** Returns the number of columns that it describes, or 0 if there is no header. */
  int width() {
    return rows.stream().mapToInt(Row::width).max().orElse(0);
  }

  /** Returns a column's name as written, or empty text. */
  String name(int column) {
    return rows.isEmpty() ? "" : rows.get(0).cell(column);
  }

  /** Returns the lines above the data that are not part of the header. */
  List<Row> preamble() {
    return all.subList(0, end).stream()
        .filter(row -> rows.stream().noneMatch(own -> own.line == row.line))
        .toList();
  }
}
