package org.stefan.controllers.internal.auto;

import java.util.Arrays;

/**
 * Finds a stretch of the bar that holds the peak. It goes on, forward and then back, until the map
 * has clearly fallen on both sides of the best place seen, or the bar ends. So it crosses a plain
 * that shows only noise.
 */
final class Survey {
  private static final int BINS = 50;

  /** A place is judged by the mean of this many bins. */
  private static final int BLOCK = 3;

  /** How near to a bound counts as reaching it. */
  private static final double NEAR = 0.015;

  /** A fall must be at least this share of the range seen, lest a ripple pass for the peak. */
  private static final double LEAST_FALL = 0.02;

  private final Pace pace;
  private final boolean whole;
  private final double[] counts = new double[BINS];
  private final double[] positions = new double[BINS];
  private final double[] values = new double[BINS];

  // The bins that have readings, in order.
  private final double[] places = new double[BINS];
  private final double[] heights = new double[BINS];
  private final double[] scatter = new double[BINS];

  private int lastBin;
  private double least;
  private double most;
  private boolean closedBelow;
  private boolean closedAbove;
  private double peak;
  private double reach;
  private double caution = 1;

  /** Takes whether to visit the whole bar in any case. */
  Survey(Pace pace, boolean whole) {
    this.pace = pace;
    this.whole = whole;
  }

  /** Forgets the map. Each new start asks for a clearer fall, as the last one misled. */
  void restart(double position) {
    Arrays.fill(counts, 0);
    Arrays.fill(positions, 0);
    Arrays.fill(values, 0);
    caution = lastBin == 0 && most == 0 ? 1 : 2 * caution;
    lastBin = -1;
    least = position;
    most = position;
    peak = position;
    reach = 0.1;
    closedBelow = false;
    closedAbove = false;
  }

  void read(double position, double value) {
    int bin = Math.max(0, Math.min((int) (position * BINS), BINS - 1));
    counts[bin]++;
    positions[bin] += position;
    values[bin] += value;
    least = Math.min(least, position);
    most = Math.max(most, position);
    if (bin != lastBin) {
      judge();
    }
    lastBin = bin;
    closedAbove |= most > pace.highest() - NEAR;
    closedBelow |= least < pace.lowest() + NEAR;
  }

  /** Takes the side that it heads for as closed: the actuator does not get any further. */
  void giveUpSide() {
    closedBelow |= closedAbove;
    closedAbove = true;
  }

  private void judge() {
    int size = 0;
    for (int bin = 0; bin < BINS; bin++) {
      if (counts[bin] > 0) {
        places[size] = positions[bin] / counts[bin];
        heights[size++] = values[bin] / counts[bin];
      }
    }
    int blocks = size - BLOCK + 1;
    int best = 0;
    int worst = 0;
    for (int i = 1; i < blocks; i++) {
      best = mean(heights, i) > mean(heights, best) ? i : best;
      worst = mean(heights, i) < mean(heights, worst) ? i : worst;
    }
    if (blocks < 3) {
      return;
    }
    double top = mean(heights, best);
    double noise = noise(size);
    // The noise level is itself a guess at first, which widens the margin as Student's t does.
    double margin = caution * (3 + 20.0 / size) * noise;
    double fall = Math.max(margin, LEAST_FALL * (top - mean(heights, worst)));
    fall += 1e-13 * Math.abs(top) + Double.MIN_NORMAL;
    int below = best;
    while (below > 0 && top - mean(heights, below) < fall) {
      below--;
    }
    int above = best;
    while (above < blocks - 1 && top - mean(heights, above) < fall) {
      above++;
    }
    closedBelow |= !whole && top - mean(heights, below) >= fall;
    closedAbove |= !whole && top - mean(heights, above) >= fall;
    peak = mean(places, best);
    reach = (mean(places, above) - mean(places, below)) / 2;
  }

  private static double mean(double[] of, int first) {
    double sum = 0;
    for (int i = first; i < first + BLOCK; i++) {
      sum += of[i];
    }
    return sum / BLOCK;
  }

  /** Returns a bin's deviation, from the median gap to the line through its neighbours. */
  private double noise(int size) {
    for (int i = 1; i < size - 1; i++) {
      double share = (places[i] - places[i - 1]) / (places[i + 1] - places[i - 1]);
      scatter[i - 1] =
          Math.abs(heights[i] - heights[i - 1] - share * (heights[i + 1] - heights[i - 1]));
    }
    Arrays.sort(scatter, 0, size - 2);
    return scatter[(size - 2) / 2] / (0.6745 * Math.sqrt(1.5));
  }

  boolean done() {
    return closedBelow && closedAbove;
  }

  /** Returns the bound to head for. */
  double target() {
    return closedAbove ? pace.lowest() : pace.highest();
  }

  /** Returns whether a position lies in what has been seen. */
  boolean knows(double position) {
    return position > least + NEAR && position < most - NEAR;
  }

  /** Returns the best place seen. */
  double peak() {
    return peak;
  }

  /** Returns how far from there the map has clearly fallen. */
  double reach() {
    return reach;
  }
}
