package org.stefan.results.internal.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A table for the terminal. */
public final class TextTable {
  private TextTable() {}

  /** Returns the header and the rows, with each column as wide as its widest cell. */
  public static List<String> lines(List<String> header, List<List<String>> rows) {
    List<List<String>> all = Stream.concat(Stream.of(header), rows.stream()).toList();
    int[] widths = new int[header.size()];
    Arrays.setAll(widths, i -> all.stream().mapToInt(row -> row.get(i).length()).max().orElse(0));
    return all.stream().map(row -> line(row, widths)).toList();
  }

  /** Returns pairs of a topic and its text as indented lines. */
  public static List<String> topics(List<List<String>> pairs) {
    return pairs.stream().map(pair -> "  %-10s %s".formatted(pair.get(0), pair.get(1))).toList();
  }

  private static String line(List<String> cells, int[] widths) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < widths.length; i++) {
      line.append(cells.get(i)).append(" ".repeat(widths[i] - cells.get(i).length() + 2));
    }
    return line.toString().stripTrailing();
  }
}
