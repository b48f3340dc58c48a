package org.stefan.input.internal.table;

import java.util.List;

/**
 * Which two columns of a table are wanted, and how to read them. Empty text leaves a choice to the
 * reader.
 *
 * @param decimal point or comma
 * @param dates day-first or month-first
 * @param start the table's time at which the run starts, or {@code first}
 */
public record Request(Column argument, Column value, String decimal, String dates, String start) {
  /**
   * One column.
   *
   * @param key the scenario key that names it, such as {@code time}
   * @param name its heading, or its number from 1
   * @param unit the unit that it is in, whatever the heading says
   * @param base the unit that it is wanted in; empty if any will do
   * @param usualNames the headings that are recognised when it is not named
   */
  public record Column(
      String key, String name, String unit, String base, List<String> usualNames) {}

  boolean overTime() {
    return argument.base().equals("s");
  }
}
