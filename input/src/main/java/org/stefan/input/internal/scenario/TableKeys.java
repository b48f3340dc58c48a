package org.stefan.input.internal.scenario;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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

  private static final Parameter<String> TIME = column("time");
  private static final Parameter<String> TIME_UNIT = unit("time");
  private static final Parameter<String> VALUE_UNIT = unit("value");
  private static final Parameter<String> DATES =
      Parameter.choice(
              "dates", "the order in a date such as 01/02/2025", "day-first", "month-first")
          .optional();
  private static final Parameter<String> START =
      Parameter.text("start", "the table's time at t = 0, or first; if absent, 0 or the first date")
          .optional();
  private static final Parameter<String> OUTSIDE =
      Parameter.choice("outside", "what a run longer than the table gets", "refuse", "hold")
          .orElse("refuse");

  public static final List<Parameter<?>> ALL =
      List.of(FILE, TIME, VALUE, TIME_UNIT, VALUE_UNIT, DECIMAL, DATES, START, OUTSIDE);

  private static final List<String> TIME_NAMES =
      List.of("t", "time", "date", "datetime", "timestamp", "seconds", "elapsed", "elapsed time");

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

  static TimeTable read(Parameter<?> curve, Map<?, ?> keys, TableFiles files) {
    Map<Parameter<?>, String> given = new HashMap<>();
    keys.forEach(
        (key, value) -> {
          Parameter<?> parameter = named(key.toString());
          try {
            given.put(parameter, Values.parse(parameter, new Setting(value, "")).toString());
          } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(key + " " + e.getMessage(), e);
          }
        });
    String file = given.get(FILE);
    if (file == null) {
      throw new IllegalArgumentException("lacks file, as in {file: log.csv, time: t, value: q}");
    }
    String name = curve.name();
    String word = name.substring(name.lastIndexOf('_') + 1);
    Request request =
        new Request(
            new Request.Column(
                "time",
                given.getOrDefault(TIME, ""),
                given.getOrDefault(TIME_UNIT, ""),
                "s",
                TIME_NAMES),
            new Request.Column(
                "value",
                given.getOrDefault(VALUE, ""),
                given.getOrDefault(VALUE_UNIT, ""),
                curve.unit(),
                List.of("value", name, word, word.equals("flux") ? "heat flux" : name)),
            given.getOrDefault(DECIMAL, ""),
            given.getOrDefault(DATES, ""),
            given.getOrDefault(START, ""));
    boolean holds = given.getOrDefault(OUTSIDE, "").equals("hold");
    return files.curve(
        file,
        List.of(request, holds),
        TimeTable.class,
        text -> new TimeTable(text, request, holds));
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
