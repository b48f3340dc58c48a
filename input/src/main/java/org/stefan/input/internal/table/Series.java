package org.stefan.input.internal.table;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.stefan.api.Numbers;
import org.stefan.input.internal.text.Unit;

/** Two columns of a table as numbers in the wanted units, in the order of the file. */
final class Series {

  /** Nothing is solid above this, in any scale of temperature. */
  private static final double HOTTEST = 7500;

  final double[] arguments;
  final double[] values;
  final int[] lines;
  final Times.Scale scale;
  final List<Instant> origins;
  final Notes notes = new Notes();

  /** Whether the table or the user said what unit the values are in. */
  final boolean unitGiven;

  private final Request request;
  private final Layout layout;
  private final Columns columns;
  private final NumberReader reader;
  private final TextColumn argumentCells = new TextColumn();
  private final TextColumn valueCells = new TextColumn();

  /** Throws {@link IllegalArgumentException} with the cause if the table is unfit or ambiguous. */
  Series(String text, Request request) {
    this.request = request;
    layout = new Layout(Cells.of(text), request, notes);
    columns = new Columns(layout, request, notes);
    reader = new NumberReader(layout, request.format().decimal());
    MissingCodes codes =
        new MissingCodes(
            request.format().missing(), layout.header.preamble(), request.value().base());
    collect(codes);
    boolean degrees = request.value().base().equals(Unit.CELSIUS) && request.format().scale() == 1;
    double[] all =
        reader.read(valueCells, columns.value, degrees ? HOTTEST : Double.POSITIVE_INFINITY);
    codes.screen(all, valueCells, notes);
    BitSet kept = new BitSet();
    for (int i = 0; i < all.length; i++) {
      kept.set(i, !Double.isNaN(all[i]));
    }
    if (kept.cardinality() < 2) {
      String omitted = notes.omissions();
      throw new IllegalArgumentException(
          "needs at least two rows with both values" + (omitted.isEmpty() ? "" : "; " + omitted));
    }
    unitGiven = convertValues(all);
    Times times = arguments(kept);
    scale = times.kind();
    origins = times.origins();
    arguments = kept.stream().mapToDouble(i -> times.seconds()[i]).toArray();
    values = kept.stream().mapToDouble(i -> all[i]).toArray();
    lines = kept.stream().map(valueCells::line).toArray();
  }

  /**
   * Gathers the rows that have an argument. Text may stand above them or below, as a total does.
   */
  private void collect(MissingCodes codes) {
    @Nullable Row text = null;
    for (Row row : layout.body()) {
      String argument = columns.argument.cell(row);
      String value = row.cell(columns.value);
      Kind kind = Kind.of(argument);
      Kind reading =
          codes.isGiven(value) && !row.kind(columns.value).isValue()
              ? Kind.FAULT
              : row.kind(columns.value);
      if (kind.isAbsent()) {
        notes.leaveOut(row.line, Notes.INCOMPLETE);
      } else if (kind == Kind.TEXT && (reading == Kind.GAP || !Kind.isMistyped(argument))) {
        notes.leaveOut(row.line, "of text");
        boolean harmless =
            layout.isRemark(row)
                || reading == Kind.GAP
                || (argumentCells.size() == 0 && !argument.matches(".* [-.\\d]+"));
        text = text == null && !harmless ? row : text;
      } else {
        if (text != null) {
          throw amidData(text);
        }
        argumentCells.add(row.line, argument);
        valueCells.add(row.line, reading.isAbsent() ? "" : value);
        if (reading.isAbsent()) {
          notes.leaveOut(
              row.line,
              reading == Kind.GAP
                  ? Notes.INCOMPLETE
                  : String.format("with \"%.20s\" for a value", value));
        }
      }
    }
    if (argumentCells.size() == 0) {
      throw new IllegalArgumentException(
          "the column of "
              + request.argument().key()
              + " has no numbers"
              + (request.overTime() ? ", nor dates such as 2025-03-01T14:30:00" : ""));
    }
  }

  private IllegalArgumentException amidData(Row row) {
    return Row.refusal(
        row.line,
        String.format(
            "\"%.40s\" in column %s is not a number%s",
            columns.argument.cell(row),
            columns.argument.main() + 1,
            row.values() == 0 ? "; if the table starts here, set header to " + row.line : ""));
  }

  private boolean convertValues(double[] all) {
    double factor = request.format().scale();
    if (factor == 0) {
      throw new IllegalArgumentException("scale must not be 0");
    }
    if (factor != 1) {
      BigDecimal exact = BigDecimal.valueOf(factor);
      Arrays.setAll(
          all,
          i ->
              Double.isNaN(all[i])
                  ? all[i]
                  : BigDecimal.valueOf(all[i]).multiply(exact).doubleValue());
      notes.add("value multiplied by " + Numbers.exact(factor));
    }
    String unit =
        new ColumnUnit(layout, request.value(), columns.value, notes).find(all, factor != 1);
    convert(all, unit, request.value());
    for (int i = 0; i < all.length && request.value().base().equals(Unit.CELSIUS); i++) {
      if (all[i] <= -Unit.ICE_POINT) {
        throw valueCells.refusal(
            i,
            String.format(
                "%s %s is not above absolute zero; add missing: %1$s if it marks a missing value, or"
                    + " else set value_unit or scale",
                valueCells.cell(i), unit.isEmpty() ? Unit.CELSIUS : unit));
      }
    }
    return !unit.isEmpty();
  }

  private void convert(double[] numbers, String written, Request.Column column) {
    Unit unit = written.isEmpty() ? null : Unit.of(written, column.base()).orElseThrow();
    if (unit != null && !unit.isBase()) {
      Arrays.setAll(numbers, i -> unit.toBase(numbers[i]));
      notes.add(column.key() + " converted from " + written + " to " + column.base());
    }
  }

  private Times arguments(BitSet kept) {
    int index = columns.argument.main();
    Request.Column column = request.argument();
    // A table that holds its first value can start the run before that value.
    BitSet starters = (BitSet) kept.clone();
    starters.set(0, request.clock().holds() ? argumentCells.size() : 0);
    if (request.overTime() && Kind.of(argumentCells.cell(0)) == Kind.TIME) {
      String said =
          layout.header.rows.stream()
              .flatMap(row -> columns.argument.columns().stream().map(row::cell))
              .collect(Collectors.joining(" "));
      String format = column.unit().isEmpty() ? said : column.unit();
      return new Timestamps(argumentCells, starters, request.clock(), format).read(notes);
    }
    Optional<TextColumn> dates =
        request.overTime() && column.unit().isEmpty()
            ? CountedTimes.compactDates(argumentCells)
            : Optional.empty();
    if (dates.isPresent()) {
      notes.add("time is read as dates, with the year first");
      Request.Clock clock = request.clock();
      TextColumn start = new TextColumn();
      start.add(0, clock.start());
      String written =
          CountedTimes.compactDates(start).map(date -> date.cell(0)).orElse(clock.start());
      return new Timestamps(
              dates.get(),
              starters,
              new Request.Clock("", clock.zone(), written, clock.holds()),
              "")
          .read(notes);
    }
    double[] numbers = reader.read(argumentCells, index, Double.POSITIVE_INFINITY);
    String unit = new ColumnUnit(layout, column, index, notes).find(numbers, false);
    if (request.overTime()) {
      return new CountedTimes(argumentCells, numbers, request, notes)
          .read(unit, new Heading(layout.header.name(index)), starters);
    }
    convert(numbers, unit, column);
    return new Times(numbers, Times.Scale.NUMBERS, List.of());
  }
}
