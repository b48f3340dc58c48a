package org.stefan.input.internal.table;

import java.util.List;

/**
 * Which two columns of a table are wanted, and how to read them. Empty text leaves a choice to the
 * reader.
 */
public record Request(Column argument, Column value, Format format, Clock clock) {
  /**
   * One column.
   *
   * @param key the scenario key that names it, such as {@code time}
   * @param name its heading, or its number from 1; for a time, several joined by {@code " + "}
   * @param unit the unit that it is in, whatever the heading says
   * @param base the unit that it is wanted in; empty if any will do
   * @param usualNames the headings that are recognised when it is not named
   */
  public record Column(
      String key, String name, String unit, String base, List<String> usualNames) {}

  /**
   * How the file is written.
   *
   * @param decimal point or comma
   * @param header the header's line, 0 if there is none, or {@link #FIND}
   * @param missing the codes for a missing value, or {@code none} for not even the usual ones
   * @param scale what multiplies each value
   */
  public record Format(String decimal, int header, List<String> missing, double scale) {
    public static final int FIND = -1;
  }

  /**
   * What the times mean.
   *
   * @param dates day-first, month-first or year-first
   * @param zone the time zone of dates that give none
   * @param start the table's time at which the run starts, or {@code first}
   * @param holds whether the first and last values go on for ever
   */
  public record Clock(String dates, String zone, String start, boolean holds) {
    public static final Clock USUAL = new Clock("", "", "", false);

    boolean hasStart() {
      return !start.isEmpty() && !start.equalsIgnoreCase("first");
    }
  }

  boolean overTime() {
    return argument.base().equals("s");
  }
}
