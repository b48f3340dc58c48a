package org.stefan.results.internal.report;

import java.util.Arrays;

/**
 * Thins a series of unknown length in fixed memory, with no allocation per point. Consecutive
 * points share a bucket, which keeps its lowest and highest point and one gap; when the buckets run
 * out, neighbours merge. Every peak's height thus survives, where taking every n-th point would
 * turn a fast oscillation into a slow, false one. The first and last points are kept too.
 */
public final class SeriesThinner {
  static final int BUCKETS = 2048;

  // A bucket is three (x, y) pairs. One that is not yet filled has x = NaN.
  private static final int LOW = 0;
  private static final int HIGH = 2;
  private static final int GAP = 4;
  private static final int WIDTH = 6;

  private final double[] buckets = new double[BUCKETS * WIDTH];
  private long pointsPerBucket = 1;
  private long count;
  private double firstX;
  private double firstY;
  private double lastX;
  private double lastY;

  /** The points kept, in order; y is NaN at a gap. */
  static final class Points {
    final double[] x;
    final double[] y;

    Points(double[] x, double[] y) {
      this.x = x;
      this.y = y;
    }
  }

  public SeriesThinner() {
    Arrays.fill(buckets, Double.NaN);
  }

  /** Adds the next point. x must not decrease; a y that is not finite makes a gap in the line. */
  public void add(double x, double y) {
    if (count == BUCKETS * pointsPerBucket) {
      mergeNeighbours();
    }
    lastX = x;
    lastY = Double.isFinite(y) ? y : Double.NaN;
    if (count == 0) {
      firstX = lastX;
      firstY = lastY;
    }
    offer((int) (count++ / pointsPerBucket) * WIDTH, lastX, lastY);
  }

  Points points() {
    if (count == 0) {
      return new Points(new double[0], new double[0]);
    }
    double[] x = new double[3 * BUCKETS + 2];
    double[] y = new double[x.length];
    x[0] = firstX;
    y[0] = firstY;
    int size = 1;
    for (int at = 0; at < buckets.length; at += 2) {
      if (!Double.isNaN(buckets[at])) {
        size = insert(x, y, size, buckets[at], buckets[at + 1]);
      }
    }
    size = insert(x, y, size, lastX, lastY);
    return new Points(Arrays.copyOf(x, size), Arrays.copyOf(y, size));
  }

  /** Inserts in order of x, unless the point is there already, and returns the new size. */
  private static int insert(double[] x, double[] y, int size, double newX, double newY) {
    int at = size;
    while (at > 0 && x[at - 1] > newX) {
      at--;
    }
    if (at > 0 && x[at - 1] == newX && Double.compare(y[at - 1], newY) == 0) {
      return size;
    }
    for (int i = size; i > at; i--) {
      x[i] = x[i - 1];
      y[i] = y[i - 1];
    }
    x[at] = newX;
    y[at] = newY;
    return size + 1;
  }

  private void offer(int bucket, double x, double y) {
    if (Double.isNaN(y)) {
      buckets[bucket + GAP] = x;
      return;
    }
    boolean empty = Double.isNaN(buckets[bucket + LOW]);
    if (empty || y < buckets[bucket + LOW + 1]) {
      buckets[bucket + LOW] = x;
      buckets[bucket + LOW + 1] = y;
    }
    if (empty || y > buckets[bucket + HIGH + 1]) {
      buckets[bucket + HIGH] = x;
      buckets[bucket + HIGH + 1] = y;
    }
  }

  private void mergeNeighbours() {
    for (int merged = 0; merged < buckets.length / 2; merged += WIDTH) {
      System.arraycopy(buckets, 2 * merged, buckets, merged, WIDTH);
      for (int at = 2 * merged + WIDTH; at < 2 * (merged + WIDTH); at += 2) {
        if (!Double.isNaN(buckets[at])) {
          offer(merged, buckets[at], buckets[at + 1]);
        }
      }
    }
    Arrays.fill(buckets, buckets.length / 2, buckets.length, Double.NaN);
    pointsPerBucket *= 2;
  }
}
