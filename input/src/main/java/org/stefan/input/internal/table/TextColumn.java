package org.stefan.input.internal.table;

import java.util.Arrays;

/**
 * The cells of one column, each with its line, packed so that millions of them fit a small heap.
 */
final class TextColumn {
  private final StringBuilder letters = new StringBuilder();
  private int[] ends = new int[16];
  private int[] lines = new int[16];
  private int size;

  void add(int line, String cell) {
    if (size == ends.length) {
      ends = Arrays.copyOf(ends, size + size / 2);
      lines = Arrays.copyOf(lines, ends.length);
    }
    ends[size] = letters.append(cell).length();
    lines[size++] = line;
  }

  int size() {
    return size;
  }

  String cell(int index) {
    return letters.substring(index == 0 ? 0 : ends[index - 1], ends[index]);
  }

  int line(int index) {
    return lines[index];
  }

  IllegalArgumentException refusal(int index, String message) {
    return Row.refusal(lines[index], message);
  }
}
