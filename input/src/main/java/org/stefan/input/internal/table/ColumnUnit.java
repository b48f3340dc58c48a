package org.stefan.input.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stefan.input.internal.table.HeadingUnit.Standing;
import org.stefan.input.internal.text.Unit;

/** Settles a column's unit: by the user's word, then the header, then the preamble. */
final class ColumnUnit {
  /** Colder than this, in K, a thermocouple's reading is likelier to be in °C. */
  private static final double CRYOGENIC = 150;

  private static final Pattern UNIT_LABEL =
      Pattern.compile("(?i)(?<!\\p{L})(?:units?|einheit(?:en)?|unités?|单位|単位)(?!\\p{L})");
  private static final Pattern OTHER_TIME =
      Pattern.compile("(?i)interval|rate|period|step|delay|duration|sampl|integrat");
  private static final Pattern SCALE_NAME =
      Pattern.compile(
          "(?<![\\d.] ?)(?:(?i:° ?[CFK]\\b|\\bdeg(?:rees?)?[ ._]*[CFK]\\b|[℃℉]"
              + "|\\b(?:fahrenheit|kelvin|celsius)\\b))|(?<=[(\\[]|\\bin )[CFK](?=[)\\]]|$)");

  private final Layout layout;
  private final Request.Column column;
  private final int index;
  private final Heading heading;
  private final Notes notes;

  ColumnUnit(Layout layout, Request.Column column, int index, Notes notes) {
    this.layout = layout;
    this.column = column;
    this.index = index;
    this.notes = notes;
    heading = new Heading(layout.header.name(index));
  }

  /**
   * Returns the unit as written, which can be converted, or empty text if there is none.
   *
   * @param scaled whether the user's factor stands in for a conversion that is impossible
   */
  String find(double[] values, boolean scaled) {
    if (column.base().isEmpty()) {
      return "";
    }
    if (!column.unit().isEmpty()) {
      if (Unit.of(column.unit(), column.base()).isEmpty()) {
        throw unconvertible(column.unit());
      }
      return column.unit();
    }
    Optional<HeadingUnit> stated =
        inHeader().filter(HeadingUnit::converts).or(this::inNextColumn).or(this::inHeader);
    if (stated.isPresent() && stated.get().converts()) {
      return weighed(stated.get(), values);
    }
    if (stated.isPresent() && stated.get().standing() == Standing.FOREIGN) {
      if (scaled) {
        return column.base();
      }
      throw unconvertible(stated.get().written());
    }
    String declared = inPreamble();
    if (declared.isEmpty()
        && stated.isPresent()
        && stated.get().written().chars().anyMatch(Character::isLetter)
        && !stated.get().written().matches(Zones.NAMES)) {
      noteNoUnit(stated.get().written());
    }
    return declared;
  }

  private void noteNoUnit(String text) {
    notes.add(
        String.format(
            "\"%s\" is not taken for a unit, so %s is read in %s; if that is wrong, set %2$s_unit",
            text, column.key(), column.base()));
  }

  private Optional<HeadingUnit> inHeader() {
    Optional<HeadingUnit> found = Optional.empty();
    List<Row> rows = layout.isRagged() && index > 0 ? List.of() : layout.header.rows;
    for (int i = 0; i < rows.size(); i++) {
      String cell = rows.get(i).cell(index);
      Optional<HeadingUnit> here = HeadingUnit.of(new Heading(cell), column.base());
      if (i > 0 && layout.header.isUnits(rows.get(i))) {
        Optional<HeadingUnit> whole = HeadingUnit.ofCell(cell, column.base());
        boolean worded =
            cell.matches("\\p{L}+[ _(\\[].*")
                && !whole.filter(unit -> unit.standing() != Standing.REMARK).isPresent();
        here = worded && here.isPresent() ? here : whole;
      }
      // A row of units overrules a name, and a row of details below it overrules nothing.
      boolean weighty = here.filter(unit -> unit.standing() != Standing.REMARK).isPresent();
      if (weighty && i > 0) {
        return here;
      }
      found = found.isEmpty() && (i == 0 || layout.header.isUnits(rows.get(i))) ? here : found;
    }
    return found;
  }

  /** Some loggers write the unit in every row, in a column of its own. */
  private Optional<HeadingUnit> inNextColumn() {
    for (int beside : new int[] {index + 1, index - 1}) {
      String cell = beside < 0 ? "" : layout.model.cell(beside);
      boolean headed = beside >= 0 && UNIT_LABEL.matcher(layout.header.name(beside)).find();
      // A unit between two columns of values belongs to the one before it.
      boolean taken =
          beside < index
              && beside > 0
              && layout.model.kind(beside - 1) == Kind.NUMBER
              && beside - 1 != layout.model.firstValue();
      Optional<HeadingUnit> unit =
          cell.isEmpty() || taken || layout.model.kind(beside) != Kind.TEXT
              ? Optional.empty()
              : HeadingUnit.ofCell(cell, column.base());
      boolean ours =
          unit.isPresent()
              && unit.get().converts()
              && (headed || (beside > index && cell.length() > 1));
      if (ours || (headed && unit.isPresent() && column.key().equals("value"))) {
        requireSameUnit(beside, cell);
        return unit;
      }
    }
    return Optional.empty();
  }

  private void requireSameUnit(int beside, String unit) {
    for (Row row : layout.body()) {
      if (row.kind(index).isValue()
          && !row.cell(beside).isEmpty()
          && !row.cell(beside).equals(unit)) {
        throw Row.refusal(
            row.line,
            String.format(
                "the unit is %s here and %s elsewhere; convert the column to one unit",
                row.cell(beside), unit));
      }
    }
  }

  private String weighed(HeadingUnit unit, double[] values) {
    String letter = unit.written();
    if (!column.base().equals(Unit.CELSIUS) || letter.length() > 1) {
      return letter;
    }
    double lowest = Arrays.stream(values).filter(Double::isFinite).min().orElse(0);
    boolean type = letter.equalsIgnoreCase("K") && HeadingUnit.mayBeAType(heading);
    if (hasLetteredSibling(letter) || (type && lowest <= 0)) {
      noteNoUnit(letter);
      return "";
    }
    boolean bare = letter.equals("K") && heading.text.matches("(?:(?!.*(?i:temp)).{2,} )?K");
    if (unit.standing() == Standing.DOUBTFUL || ((type || bare) && lowest < CRYOGENIC)) {
      throw new IllegalArgumentException(
          String.format(
              "in the heading \"%s\", %s may be a unit or part of the name; set %s_unit to %s or °C",
              heading.text, letter, column.key(), letter.equalsIgnoreCase("K") ? "K" : "°F"));
    }
    return letter;
  }

  /** Beside Plate E, the F of Plate F is no unit. */
  private boolean hasLetteredSibling(String letter) {
    int at = heading.text.lastIndexOf(letter);
    if (at <= 0 || letter.equalsIgnoreCase("C")) {
      return false;
    }
    String before = heading.text.substring(0, at);
    String previous = String.valueOf((char) (letter.charAt(0) - 1));
    return layout
        .header
        .rows
        .get(0)
        .cells
        .contains(before + previous + heading.text.substring(at + 1));
  }

  private String inPreamble() {
    List<Row> lines = new ArrayList<>(layout.header.preamble());
    lines.addAll(layout.isRagged() ? layout.header.rows : List.of());
    List<String> declared = new ArrayList<>();
    for (Row row : lines) {
      boolean aligned = row.width() > 2 && row.width() >= layout.model.width() && index > 0;
      boolean labelled = UNIT_LABEL.matcher(row.cell(0)).find();
      if ((aligned && labelled) || isBareUnits(row)) {
        Optional<HeadingUnit> own = HeadingUnit.ofCell(row.cell(index), column.base());
        if (own.isPresent() && own.get().converts()) {
          return adopted(own.get().written(), row);
        }
      } else {
        declarationsIn(row.text()).forEach(unit -> declared.add(unit + "\n" + row.line));
      }
    }
    List<String> units = distinct(declared.stream().map(each -> each.split("\n", -1)[0]).toList());
    if (units.size() == 1) {
      int line = Integer.parseInt(declared.get(0).split("\n", -1)[1]);
      return adopted(
          units.get(0), lines.stream().filter(row -> row.line == line).findFirst().orElseThrow());
    }
    refuseLooseUnits(lines, units);
    return "";
  }

  /** A row of nothing but units may stand above the names. */
  private boolean isBareUnits(Row row) {
    long units = row.cells.stream().filter(cell -> Unit.kindOf(cell).isPresent()).count();
    return row.width() == layout.model.width() && units > 0 && units == row.filled();
  }

  private String adopted(String unit, Row row) {
    if (!Unit.of(unit, column.base()).orElseThrow().isBase()) {
      notes.add("the unit of " + column.key() + ", " + unit + ", is taken from line " + row.line);
    }
    return unit;
  }

  /** Finds the units that a line declares, as in "Units: °F" or "plate: surface [K]". */
  private List<String> declarationsIn(String line) {
    String name = layout.isRagged() ? "" : heading.name();
    Matcher label = UNIT_LABEL.matcher(line);
    List<String> found = new ArrayList<>();
    if (line.length() > 300 || (column.base().equals("s") && OTHER_TIME.matcher(line).find())) {
      return found;
    }
    // In "Test unit F", the unit is a device.
    if (label.find() && !line.substring(label.end()).matches(" \\p{L}")) {
      for (String part : line.substring(label.end()).split("[,;:=\t()\\[\\]]|_Label| and ", -1)) {
        HeadingUnit.ofCell(part.strip(), column.base())
            .filter(HeadingUnit::converts)
            .ifPresent(unit -> found.add(unit.written()));
      }
    } else if (!name.isEmpty()) {
      Matcher named =
          Pattern.compile(
                  "(?<![\\w])"
                      + (name.length() > 1 ? "(?i)" : "")
                      + Pattern.quote(name)
                      + "(?:\\b[^,;()\\[\\]\\d]{0,40}?)?(?:[(\\[]([^)\\]]+)[)\\]](?![:=, ]*\\d)| in (\\S+?)[,;.]?(?= |$))")
              .matcher(line);
      while (named.find()) {
        String unit = named.group(1) == null ? named.group(2) : named.group(1);
        if (Unit.of(unit, column.base()).isPresent() && !line.matches("(?i).*typ.*")) {
          found.add(unit);
        }
      }
    }
    return found;
  }

  private List<String> distinct(List<String> units) {
    List<String> distinct = new ArrayList<>();
    for (String written : units) {
      Unit unit = Unit.of(written, column.base()).orElseThrow();
      if (distinct.stream()
          .noneMatch(seen -> Unit.of(seen, column.base()).orElseThrow().isSameAs(unit))) {
        distinct.add(written);
      }
    }
    return distinct;
  }

  /** A unit that stands above the table, and is tied to no column, may well be this one's. */
  private void refuseLooseUnits(List<Row> lines, List<String> declared) {
    List<String> units = new ArrayList<>(declared);
    for (Row row : declared.isEmpty() ? lines : List.<Row>of()) {
      if (column.base().equals(Unit.CELSIUS) && !row.text().matches("(?i).*typ.*")) {
        SCALE_NAME.matcher(row.text()).results().forEach(found -> units.add(found.group()));
      }
      if (layout.isRagged() && row.line == layout.header.rows.get(0).line) {
        row.cells.forEach(
            cell ->
                HeadingUnit.of(new Heading(cell), column.base())
                    .ifPresent(unit -> units.add(unit.written())));
      }
    }
    units.removeIf(unit -> unit.equals("of") || Unit.of(unit, column.base()).isEmpty());
    List<String> kinds = distinct(units);
    boolean foreign =
        kinds.stream().anyMatch(unit -> !Unit.of(unit, column.base()).orElseThrow().isBase());
    if (foreign) {
      throw new IllegalArgumentException(
          String.format(
              "column %s has no unit of its own, but the text above it mentions %s; set %s_unit to"
                  + " the unit that it is in",
              label(), String.join(" and ", kinds), column.key()));
    }
  }

  private String label() {
    return heading.text.isEmpty() || layout.isRagged() ? String.valueOf(index + 1) : heading.text;
  }

  private IllegalArgumentException unconvertible(String written) {
    return new IllegalArgumentException(
        String.format(
            "column %s is in %s, which cannot be converted to %s (%s); set %s_unit to the unit that"
                + " it is in%s",
            label(),
            written,
            column.base(),
            Unit.mismatch(written, column.base()),
            column.key(),
            column.key().equals("value") ? ", or scale to the factor that converts it" : ""));
  }
}
