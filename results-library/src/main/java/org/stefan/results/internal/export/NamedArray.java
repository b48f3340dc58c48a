package org.stefan.results.internal.export;

/** An array to export: its name, its first values in row-major order, and its shape. */
final class NamedArray {
  final String name;
  final double[] values;
  final int rows;

  /** The length of a row, or 0 for a vector. */
  final int columns;

  NamedArray(String name, double[] values, int rows, int columns) {
    this.name = name;
    this.values = values;
    this.rows = rows;
    this.columns = columns;
  }
}
