package org.stefan.input.internal.scenario;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.stefan.api.Parameter;
import org.stefan.input.internal.table.Request;
import org.stefan.input.internal.table.TableFiles;
import org.stefan.input.internal.table.TimeTable;

/** The keys of {@code {file, time, value}}, which any function of time may be. */
public final class TableKeys {
  public static final Parameter<String> FILE =
      Parameter.text("file", "a CSV file, relative to the scenario");
  public static final Parameter<String> VALUE = column("value");
  public static final Parameter<String> DECIMAL =
      Parameter.choice("decimal", "the mark in a number such as 1,234", "point", "comma")
          .optional();
  public static final Parameter<Integer> HEADER =
      Parameter.integer("header", "the line of the headings, or 0 for none; if absent, it is found")
          .atLeast(0)
          .optional();
  public static final Parameter<String> MISSING =
      Parameter.text(
              "missing", "codes for a missing value, such as -99; none for not even the usual ones")
          .optional();
  public static final Parameter<Double> SCALE =
      Parameter.number("scale", "", "multiplies each value, before its unit is converted")
          .optional();

  private static final Parameter<String> TIME =
      Parameter.text("time", "that column's heading, or its number from 1; several as date + time")
          .optional();
  private static final Parameter<String> TIME_UNIT = unit("time");
  private static final Parameter<String> VALUE_UNIT = unit("value");
  private static final Parameter<String> DATES =
      Parameter.choice(
              "dates",
              "the order in a date such as 01/02/03",
              "day-first",
              "month-first",
              "year-first")
          .optional();
  private static final Parameter<String> ZONE =
      Parameter.text("zone", "the time zone of dates that give none, such as Europe/Berlin")
          .optional();
  private static final Parameter<String> START =
      Parameter.text("start", "the table's time at t = 0, or first; if absent, 0 or the first date")
          .optional();
  private static final Parameter<String> OUTSIDE =
      Parameter.choice("outside", "what a run longer than the table gets", "refuse", "hold")
          .orElse("refuse");

  public static final List<Parameter<?>> ALL =
      List.of(
          FILE,
          TIME,
          VALUE,
          TIME_UNIT,
          VALUE_UNIT,
          DECIMAL,
          DATES,
          START,
          OUTSIDE,
          HEADER,
          MISSING,
          SCALE,
          ZONE);

  private static final List<String> TIME_NAMES =
      List.of(
          "t",
          "time",
          "date",
          "datetime",
          "timestamp",
          "seconds",
          "elapsed",
          "elapsed time",
          "x value",
          "zeit",
          "datum",
          "temps",
          "tiempo",
          "время",
          "时间",
          "時間",
          "時刻",
          "日時",
          "시간");

  private TableKeys() {}

  /** Declares the key that names a column. */
  public static Parameter<String> column(String name) {
    return Parameter.text(name, "that column's heading, or its number from 1").optional();
  }

  /** Declares the key that gives a column's unit. */
  public static Parameter<String> unit(String column) {
    return Parameter.text(column + "_unit", "that column's unit, whatever its heading says")
        .optional();
  }

  /**
   * Reads the keys that say how a file is written. Each lookup gives a key's value, if it is set.
   */
  public static Request.Format format(Function<Parameter<?>, Optional<?>> given) {
    String missing = given.apply(MISSING).map(Object::toString).orElse("");
    double scale = given.apply(SCALE).map(Double.class::cast).orElse(1.0);
    return new Request.Format(
        given.apply(DECIMAL).map(Object::toString).orElse(""),
        given.apply(HEADER).map(Integer.class::cast).orElse(Request.Format.FIND),
        missing.isEmpty()
            ? List.of()
            : List.of(missing.split("\\s*;\\s*|,\\s+|,(?=-)|\\s+(?=-?\\d)", -1)),
        scale);
  }

  static TimeTable read(Parameter<?> curve, Map<?, ?> keys, TableFiles files) {
    Map<Parameter<?>, Object> given = new HashMap<>();
    keys.forEach(
        (key, value) -> {
          Parameter<?> parameter = named(key.toString());
          try {
            given.put(parameter, Values.parse(parameter, new Setting(value, "")));
          } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(key + " " + e.getMessage(), e);
          }
        });
    Function<Parameter<?>, String> text = key -> given.getOrDefault(key, "").toString();
    if (!given.containsKey(FILE)) {
      throw new IllegalArgumentException("lacks file, as in {file: log.csv, time: t, value: q}");
    }
    String name = curve.name();
    String word = name.substring(name.lastIndexOf('_') + 1);
    Request request =
        new Request(
            new Request.Column("time", text.apply(TIME), text.apply(TIME_UNIT), "s", TIME_NAMES),
            new Request.Column(
                "value",
                text.apply(VALUE),
                text.apply(VALUE_UNIT),
                curve.unit(),
                List.of("value", name, word, word.equals("flux") ? "heat flux" : name)),
            format(key -> Optional.ofNullable(given.get(key))),
            new Request.Clock(
                text.apply(DATES),
                text.apply(ZONE),
                text.apply(START),
                text.apply(OUTSIDE).equals("hold")));
    return files.curve(
        text.apply(FILE),
        List.of(request),
        TimeTable.class,
        table -> TimeTable.read(table, request));
  }

  /** Lets the two keys that take several items be written as lists. */
  static Object joined(Parameter<?> parameter, Object value) {
    return value instanceof List<?> items && (parameter.equals(TIME) || parameter.equals(MISSING))
        ? items.stream()
            .map(YamlWriter::text)
            .collect(Collectors.joining(parameter.equals(TIME) ? " + " : "; "))
        : value;
  }

  private static Parameter<?> named(String key) {
    List<String> names = ALL.stream().map(Parameter::name).toList();
    int index = names.indexOf(key.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new IllegalArgumentException(
          key + " is not a key of a table; did you mean " + Spelling.nearest(key, names) + "?");
    }
    return ALL.get(index);
  }
}
