package org.stefan.input.internal.table;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.Charset;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One history of a plate's temperature, written as a logger that is drawn at random might. */
final class LoggerFile {
  static final double[] CELSIUS = {-4.25, -5.5, -6.75, -9.5, -7.25, 0, 12.5};

  /** The keys that a user would give at first. */
  String keys = "";

  /** What is ambiguous in this file: by the words that a refusal must have, the keys that help. */
  final Map<String, String> remedies = new LinkedHashMap<>();

  final boolean hasGap;

  private record Column(String name, String unit, IntFunction<String> cell) {}

  private final Random random;
  private final String separator;
  private final boolean comma;
  private final long step;
  private final LocalDateTime start;
  private final int gap;
  private final List<Column> columns = new ArrayList<>();
  private final List<String> lines = new ArrayList<>();

  LoggerFile(Random random) {
    this.random = random;
    separator = pick(",", ",", ";", "\t", "|");
    comma = !separator.equals(",") && random.nextInt(3) == 0;
    step = pick(900L, 1800L, 3600L);
    start =
        LocalDateTime.of(pick(1999, 2012, 2024), pick(1, 2, 6, 12), 1, pick(0, 9, 22), 0)
            .plusDays(pick(0, 4, 19, 27, 30));
    hasGap = random.nextBoolean();
    gap = hasGap ? random.nextInt(CELSIUS.length + 1) : Integer.MAX_VALUE;
    if (random.nextInt(3) == 0) {
      columns.add(new Column(pick("", "#", "Scan", "RECORD"), "", row -> String.valueOf(row + 1)));
    }
    addTime();
    if (random.nextBoolean()) {
      columns.add(new Column("Battery", "V", row -> number(BigDecimal.valueOf(1260 - row % 3, 2))));
    }
    addValue();
    if (random.nextInt(3) == 0) {
      columns.add(new Column("Comment", "", row -> row % 3 == 1 ? "door open" : ""));
    }
    writePreamble();
    writeTable();
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  /** Returns the times of the rows that have a value, from the first of them. */
  double[] seconds() {
    return IntStream.range(0, CELSIUS.length)
        .mapToDouble(i -> step * (i + (gap > 0 && i >= gap ? 1 : 0)))
        .toArray();
  }

  private String number(BigDecimal value) {
    return value.toPlainString().replace('.', comma ? ',' : '.');
  }

  private void dated(String name, String pattern) {
    DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.US);
    columns.add(new Column(name, "", row -> format.format(start.plusSeconds(row * step))));
  }

  private void counted(String name, String unit, LongFunction<BigDecimal> count) {
    columns.add(new Column(name, unit, row -> number(count.apply(row * step))));
  }

  private String datePattern() {
    String pattern =
        pick(
            "yyyy-MM-dd",
            "yyyy/M/d",
            "dd.MM.yyyy",
            "dd/MM/yyyy",
            "M/d/yyyy",
            "MM/dd/yy",
            "dd.MM.yy",
            "yy/MM/dd",
            "dd-MMM-yyyy",
            "MMM d, yyyy",
            "d MMMM yyyy",
            "EEE, dd MMM yyyy");
    String order = pattern.startsWith("y") ? "year" : pattern.startsWith("M") ? "month" : "day";
    remedies.put(order + "-first", "dates: " + order + "-first, ");
    return pattern;
  }

  private void addTime() {
    String clock = pick("HH:mm:ss", "HH:mm", "h:mm:ss a", "HH:mm:ss:SSS", "HH:mm:ss.SSS");
    long unix = start.toEpochSecond(ZoneOffset.UTC);
    switch (random.nextInt(10)) {
      case 0, 1 -> dated(pick("TIMESTAMP", "Date/Time", "when"), datePattern() + " " + clock);
      case 2 -> {
        dated("Date", datePattern());
        dated("Time", clock);
      }
      case 3 -> {
        String parts =
            pick(
                "Year=yyyy Month=M Day=d Hour=H Minute=m",
                "YY=yy MM=MM DD=dd hh=HH mm=mm",
                "Year=yyyy DOY=D hhmm=Hmm");
        for (String part : parts.split(" ", -1)) {
          dated(part.replaceFirst("=.*", ""), part.replaceFirst(".*=", ""));
        }
      }
      case 4 -> {
        dated("Time", clock);
        remedies.put("time_unit", clock.equals("HH:mm") ? "time_unit: 'hh:mm', " : "");
      }
      case 5 -> {
        long perSecond = pick(1L, 1000L);
        counted(
            pick("time", "epoch"), "", seconds -> BigDecimal.valueOf((unix + seconds) * perSecond));
      }
      case 6 -> {
        counted(
            pick("date", "time"),
            "",
            seconds ->
                BigDecimal.valueOf(25569 + (unix + seconds) / 86400.0)
                    .setScale(6, RoundingMode.HALF_UP));
        remedies.put("time_unit", "time_unit: d, ");
      }
      case 7 -> {
        columns.add(new Column("Elapsed", "", row -> row * step / 60 + ":00"));
        remedies.put("mm:ss", "time_unit: 'mm:ss', ");
      }
      default -> {
        String unit = pick("s", "ms", "min", "h");
        double size = Map.of("s", 1.0, "ms", 1e-3, "min", 60.0).getOrDefault(unit, 3600.0);
        counted(
            "time",
            unit,
            seconds -> BigDecimal.valueOf(seconds / size).setScale(2, RoundingMode.HALF_UP));
        keys += "start: first, ";
      }
    }
  }

  private void addValue() {
    String unit = pick("", "°C", "Deg C", "K", "°F", "degF", "Deg F");
    String name =
        unit.isEmpty()
            ? pick("Plate", "Thermocouple type K", "Sensor F", "T(0,t)", "Plate (top)")
            : pick("Plate", "Temp", "Surface temperature");
    String code = pick("", "NAN", "-9999", "-999", "9.9E+37", "#N/A", "OVER", "9999");
    if (code.equals("9999")) {
      remedies.put("missing: 9999", "missing: 9999, ");
    }
    keys += "value: '" + (random.nextBoolean() ? name : columns.size() + 1) + "', ";
    columns.add(
        new Column(
            name,
            unit,
            row -> {
              if (row == gap) {
                return code;
              }
              BigDecimal celsius = BigDecimal.valueOf(CELSIUS[row > gap ? row - 1 : row]);
              BigDecimal fahrenheit =
                  celsius.multiply(new BigDecimal("1.8")).add(BigDecimal.valueOf(32));
              return number(
                  (unit.endsWith("F")
                          ? fahrenheit
                          : unit.equals("K") ? celsius.add(new BigDecimal("273.15")) : celsius)
                      .setScale(2, RoundingMode.UNNECESSARY));
            }));
  }

  private void write(List<String> cells) {
    boolean quoteAll = random.nextInt(4) == 0;
    lines.add(
        cells.stream()
            .map(cell -> quoteAll || cell.contains(separator) ? '"' + cell + '"' : cell)
            .collect(Collectors.joining(separator)));
  }

  private void writePreamble() {
    switch (random.nextInt(7)) {
      case 0 -> write(List.of("Plot Title: rig 4"));
      case 1 -> write(List.of("TOA5", "rig", "CR1000", "1234", "CPU:rig.CR1", "77", "Hourly"));
      case 2 -> lines.addAll(List.of("% Model: plate.mph", "% Date: Jan 5 2024, 10:00", ""));
      case 3 -> lines.addAll(List.of("/* DATA DESCRIPTION:", "Size:\t12\t3, \"about", "*/"));
      case 4 -> {
        for (String label : List.of("Samples", "X0", "Delta_X")) {
          List<String> cells = new ArrayList<>(Collections.nCopies(columns.size(), "7"));
          cells.set(0, label);
          write(cells);
        }
        write(List.of("***End_of_Header***"));
      }
      case 5 -> {
        write(List.of("Channel", "Name", "Function", "Range", "Gain", "Offset", "Alarm"));
        for (int channel = 101; channel < 111; channel++) {
          write(List.of(channel + "", "", "Temp (Type K)", "None", "1", "0", "Off"));
        }
      }
      default -> lines.clear();
    }
  }

  private void writeTable() {
    String style =
        pick("%s (%s)", "%s [%s]", "%s, %s (S/N: 12)", "%s (%s), Point: 1", "%s in %s", "");
    write(
        columns.stream()
            .map(
                column ->
                    style.isEmpty() || column.unit.isEmpty()
                        ? column.name
                        : style.formatted(column.name, column.unit))
            .toList());
    if (style.isEmpty()) {
      write(columns.stream().map(Column::unit).toList());
      if (random.nextBoolean()) {
        write(columns.stream().map(column -> column.unit.isEmpty() ? "" : "Smp").toList());
      }
    }
    int rows = CELSIUS.length + (hasGap ? 1 : 0);
    boolean newestFirst = random.nextInt(6) == 0;
    for (int i = 0; i < rows; i++) {
      int row = newestFirst ? rows - 1 - i : i;
      write(columns.stream().map(column -> column.cell.apply(row)).toList());
    }
  }

  String text() {
    return String.join("\n", lines) + "\n";
  }

  byte[] bytes() {
    Charset charset =
        Charset.forName(
            pick(
                "UTF-8",
                "UTF-16",
                "windows-1252",
                "GBK",
                "windows-31j",
                "x-windows-949",
                "x-windows-950"));
    return text().replace("\n", pick("\n", "\r\n")).getBytes(charset);
  }
}
