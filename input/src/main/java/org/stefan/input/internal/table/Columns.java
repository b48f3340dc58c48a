package org.stefan.input.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stefan.input.internal.text.Numeral;

/** Which columns are the wanted ones: by name, by number, or because no other can be. */
final class Columns {
  private static final Pattern COUNTER =
      Pattern.compile(
          "(?i)|#|no\\.?|nr\\.?|n|i|id|idx|index|row|record|rec|scan|sample|line|unnamed: 0");
  private static final Pattern TIME_WORD =
      Pattern.compile("time|timestamp|datetime|elapsed|epoch|unix");

  /** The argument, which for a time may be spread over several columns. */
  final TimeColumns argument;

  final int value;

  private final Layout layout;
  private final Request request;
  private final Notes notes;
  private final List<Row> sample;

  Columns(Layout layout, Request request, Notes notes) {
    this.layout = layout;
    this.request = request;
    this.notes = notes;
    sample = layout.sample();
    refuseRowNames();
    int given =
        request.value().name().isEmpty() ? -1 : named(request.value(), request.value().name());
    TimeColumns found = findArgument(given);
    int other = given >= 0 ? given : findValue(found.columns());
    if (found.columns().isEmpty()) {
      refuseEmptyArgument();
    }
    if (found.columns().isEmpty() && layout.filled.size() == 2) {
      found = TimeColumns.single(layout.filled.get(other == layout.filled.get(0) ? 1 : 0));
      other = other >= 0 ? other : findValue(found.columns());
    }
    if (found.columns().isEmpty() || other < 0) {
      String key =
          other >= 0
              ? request.argument().key()
              : found.columns().isEmpty()
                  ? request.argument().key() + " and " + request.value().key()
                  : request.value().key();
      throw new IllegalArgumentException("has several columns; set " + key + " to " + choices());
    }
    if (found.columns().contains(other)) {
      throw new IllegalArgumentException(
          request.argument().key() + " and " + request.value().key() + " name the same column");
    }
    argument = found;
    value = other;
  }

  /** Another column must not stand in for a time that the logger left out. */
  private void refuseEmptyArgument() {
    for (int column : matching(request.argument().usualNames(), i -> !layout.filled.contains(i))) {
      if (request.overTime()
          && !heading(column).name().equals("T")
          && sample.stream().allMatch(row -> row.kind(column) == Kind.GAP)) {
        throw new IllegalArgumentException(
            "column "
                + heading(column).text
                + " is empty; save the file with its times, or set time to "
                + choices());
      }
    }
  }

  /**
   * Where each channel has a time of its own under one heading, it stands to the channel's left.
   */
  private int ownArgument(int taken) {
    Request.Column column = request.argument();
    List<String> names = column.name().isEmpty() ? column.usualNames() : List.of(column.name());
    List<Integer> found = matching(names, i -> i != taken && layout.filled.contains(i));
    boolean alike =
        found.size() > 1 && found.stream().map(layout.header::name).distinct().count() == 1;
    return alike && found.contains(taken - 1) ? taken - 1 : -1;
  }

  /** R writes the rows' numbers without a heading, which moves each heading one column left. */
  private void refuseRowNames() {
    boolean byNumber =
        request.argument().name().matches("\\d+") && request.value().name().matches("\\d+");
    if (layout.header.width() == layout.model.width() - 1
        && layout.header.width() > 1
        && !byNumber
        && counts(0)
        && sample.get(0).cell(0).equals("1")
        && (layout.model.kind(1) == Kind.TIME || rises(1))) {
      throw Row.refusal(
          layout.header.rows.get(0).line,
          "has one heading less than the rows have cells, so the first column may be an index; add"
              + " a heading for it, or set header to 0 and give the columns by number");
    }
  }

  private TimeColumns findArgument(int taken) {
    Request.Column column = request.argument();
    String name = column.name();
    if (name.contains(" + ") && matching(List.of(name), i -> true).isEmpty()) {
      List<Integer> parts = new ArrayList<>();
      for (String part : name.split(" \\+ ", -1)) {
        parts.add(named(column, part));
      }
      return TimeColumns.listed(parts, layout);
    }
    int index = ownArgument(taken);
    if (index < 0) {
      index = name.isEmpty() ? usual(column, i -> i != taken) : named(column, name);
    }
    if (!request.overTime()) {
      return TimeColumns.single(index);
    }
    TimeColumns spread = TimeColumns.around(index, layout, taken);
    if (!spread.columns().isEmpty()) {
      return spread;
    }
    List<Integer> free = layout.filled.stream().filter(i -> i != taken).toList();
    List<Integer> worded = free.stream().filter(i -> heading(i).mentions(TIME_WORD)).toList();
    if (worded.size() == 1) {
      return TimeColumns.single(worded.get(0));
    }
    List<Integer> rising = free.stream().filter(this::rises).toList();
    if (taken >= 0
        && free.size() > 1
        && rising.equals(free.subList(0, 1))
        && !isCounter(rising.get(0))) {
      notes.add("the first column is taken for the time");
      return TimeColumns.single(rising.get(0));
    }
    return spread;
  }

  private int findValue(List<Integer> taken) {
    int usual = usual(request.value(), i -> !taken.contains(i));
    if (usual >= 0 || taken.isEmpty()) {
      return usual;
    }
    List<Integer> free = layout.filled.stream().filter(i -> !taken.contains(i)).toList();
    if (free.size() > 1) {
      free = free.stream().filter(i -> !isCounter(i) && layout.model.kind(i) != Kind.TIME).toList();
    }
    return free.size() == 1 ? free.get(0) : -1;
  }

  private boolean isCounter(int column) {
    return COUNTER.matcher(layout.header.name(column)).matches() && counts(column);
  }

  private boolean counts(int column) {
    double[] numbers = numbers(column);
    return numbers.length > 1
        && IntStream.range(1, numbers.length).allMatch(i -> numbers[i] == numbers[i - 1] + 1);
  }

  private boolean rises(int column) {
    double[] numbers = numbers(column);
    return numbers.length > 1
        && IntStream.range(1, numbers.length).allMatch(i -> numbers[i] > numbers[i - 1]);
  }

  private double[] numbers(int column) {
    return sample.stream()
        .filter(row -> row.kind(column) == Kind.NUMBER)
        .mapToDouble(row -> Numeral.of(row.cell(column)).value())
        .toArray();
  }

  private Heading heading(int column) {
    return new Heading(layout.header.name(column));
  }

  /** Returns the columns of these names in the highest row of the header that has any. */
  private List<Integer> matching(List<String> names, IntPredicate allowed) {
    for (Row row : layout.header.rows) {
      List<Integer> found =
          IntStream.range(0, row.width())
              .filter(allowed)
              .filter(i -> names.stream().anyMatch(new Heading(row.cell(i))::isCalled))
              .boxed()
              .toList();
      if (!found.isEmpty()) {
        return found;
      }
    }
    return List.of();
  }

  /** Returns the only column of a usual name, or else -1. */
  private int usual(Request.Column column, IntPredicate free) {
    List<String> names = column.usualNames();
    List<Integer> found = matching(names, i -> free.test(i) && layout.filled.contains(i));
    // T is more often a temperature than a time, and letter case alone tells s from S.
    int first = found.size() > 1 ? -1 : layout.filled.get(0);
    List<Integer> likely =
        found.stream()
            .filter(
                i -> {
                  String name = heading(i).name();
                  boolean capital = name.length() == 1 && !names.contains(name);
                  return !capital || (name.equals("T") ? i == first : found.size() == 1);
                })
            .toList();
    return likely.size() == 1 ? likely.get(0) : -1;
  }

  private int named(Request.Column column, String name) {
    List<Integer> found = matching(List.of(name), i -> true);
    List<IntPredicate> closer =
        List.of(
            i -> name.equals(layout.header.name(i)),
            i -> name.equals(heading(i).name()),
            i -> heading(i).is(name));
    for (IntPredicate close : closer) {
      List<Integer> exact = found.stream().filter(close::test).toList();
      found = exact.size() == 1 ? exact : found;
    }
    int number = name.matches("\\d{1,6}") ? Integer.parseInt(name) - 1 : -1;
    boolean counted = layout.filled.contains(number);
    if (counted && found.size() == 1 && found.get(0) != number) {
      // A comment's numbers are as often a ruler as they are names.
      int chosen = layout.header.rows.get(0).comment ? number : found.get(0);
      notes.add(
          String.format(
              "%s: %s is both a heading and a column's number; column %s, headed \"%s\", is read",
              column.key(), name, chosen + 1, layout.header.name(chosen)));
      return chosen;
    }
    if (found.size() == 1 || (found.isEmpty() && counted)) {
      return found.isEmpty() ? number : found.get(0);
    }
    throw new IllegalArgumentException(
        String.format(
            "has %s called %s; set %s to %s",
            found.isEmpty() ? "no column" : "several columns", name, column.key(), choices()));
  }

  private String choices() {
    return layout.filled.stream()
        .limit(20)
        .map(i -> (i + 1) + (heading(i).text.isEmpty() ? "" : " \"" + heading(i).text + "\""))
        .collect(Collectors.joining(", ", "the name or number of one of: ", ""));
  }
}
