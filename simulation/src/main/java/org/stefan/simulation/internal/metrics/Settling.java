package org.stefan.simulation.internal.metrics;

import java.util.Arrays;

/**
 * Judges a stay in the band around the optimizer. It counts as settled if it is long, and if the
 * gap neither swings ever wider nor is on its way out of the band. The stay is kept in a fixed
 * number of bins, which are merged in pairs as it grows.
 */
final class Settling {
  private static final int BINS = 64;
  private static final int BLOCKS = 8;

  /** A change below this share of the band is no motion. */
  private static final double STILL = 1e-3;

  private final double band;
  private final double growth;
  private final double[] means = new double[BINS];
  private final double[] lows = new double[BINS];
  private final double[] highs = new double[BINS];
  private double start = Double.NaN;
  private double least;
  private double width;
  private int bin;
  private double time;
  private double gap;

  /** Noise alone makes one swing wider than the last now and then, so it takes more to count. */
  Settling(double band, boolean noisy) {
    this.band = band;
    growth = noisy ? 1.5 : 1.01;
  }

  boolean isInside() {
    return !Double.isNaN(start);
  }

  void leave() {
    start = Double.NaN;
  }

  /** Begins a stay, which must last for a given time. */
  void enter(double when, double firstGap, double leastStay) {
    start = when;
    time = when;
    gap = firstGap;
    least = leastStay;
    width = Math.max(leastStay, 1e4 * Math.ulp(when)) / BINS;
    open(0);
  }

  /** Goes on to a later time, along a straight line. */
  void stay(double until, double nextGap) {
    while (time < until) {
      double border = start + (bin + 1) * width;
      double to = Math.min(until, border);
      double reached = gap + (nextGap - gap) * (to - time) / (until - time);
      means[bin] += (gap + reached) / 2 * (to - time) / width;
      lows[bin] = Math.min(lows[bin], reached);
      highs[bin] = Math.max(highs[bin], reached);
      time = to;
      gap = reached;
      if (to == border) {
        open(bin + 1 < BINS ? bin + 1 : merge());
      }
    }
  }

  private void open(int next) {
    bin = next;
    means[bin] = 0;
    lows[bin] = gap;
    highs[bin] = gap;
  }

  private int merge() {
    for (int i = 0; i < BINS / 2; i++) {
      means[i] = (means[2 * i] + means[2 * i + 1]) / 2;
      lows[i] = Math.min(lows[2 * i], lows[2 * i + 1]);
      highs[i] = Math.max(highs[2 * i], highs[2 * i + 1]);
    }
    width *= 2;
    return BINS / 2;
  }

  /** Returns when the interface settled, or NaN if it has not. */
  double time() {
    boolean settled =
        time - start >= least && !swingsWider(bin / 3, 3) && !swingsWider(bin / 8, 4) && !leaves();
    return settled ? start : Double.NaN;
  }

  /** Returns whether each of the last few stretches has a wider range than the one before. */
  private boolean swingsWider(int bins, int stretches) {
    double before = 0;
    double path = 0;
    for (int i = bin - stretches * bins; i < bin; i++) {
      path += highs[i] - lows[i];
    }
    for (int from = bin - stretches * bins; from < bin; from += bins) {
      double range = range(from, from + bins);
      if (range <= growth * before) {
        return false;
      }
      before = range;
    }
    // A drift that gathers speed is no swing: its path is no longer than its range.
    return before > STILL * band && path > 1.2 * range(bin - stretches * bins, bin);
  }

  private double range(int from, int to) {
    return Arrays.stream(highs, from, to).max().orElseThrow()
        - Arrays.stream(lows, from, to).min().orElseThrow();
  }

  /** Sums the moves still to come as a geometric series, and sees where they end. */
  private boolean leaves() {
    double last = move(0);
    int alike = 1;
    while (alike < BLOCKS - 1 && move(alike) * last > 0) {
      alike++;
    }
    if (alike < 3 || Math.abs(last) < STILL * band) {
      return false;
    }
    double ratio = Math.sqrt(last / move(2));
    double moves = ratio < 1 ? ratio / (1 - ratio) : Double.POSITIVE_INFINITY;
    // A gap that has turned or slowed down is followed only for another such stay.
    boolean steady = alike == BLOCKS - 1 && last / move(BLOCKS - 2) > 0.2;
    return Math.abs(block(0) + last * (steady ? moves : Math.min(BLOCKS, moves))) > band;
  }

  private double move(int back) {
    return block(back) - block(back + 1);
  }

  /** Returns the mean gap in an eighth of the stay, counted from its end. */
  private double block(int back) {
    int bins = bin / BLOCKS;
    return Arrays.stream(means, bin - (back + 1) * bins, bin - back * bins).sum() / bins;
  }
}
