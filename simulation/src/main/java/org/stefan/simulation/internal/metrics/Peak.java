package org.stefan.simulation.internal.metrics;

/** The highest value of a smooth signal known only at some times, and never less than zero. */
final class Peak {
  private double highest;
  private double time = Double.NaN;
  private double value;
  private double rise = Double.NaN;
  private double gap;

  void add(double nextTime, double nextValue) {
    double nextGap = nextTime - time;
    double nextRise = nextGap > 0 ? nextValue - value : Double.NaN;
    if (rise > 0 && nextRise < 0) {
      // The top of the parabola through the last three points.
      double bend = (nextRise / nextGap - rise / gap) / (gap + nextGap);
      double tilt = rise / gap + bend * gap;
      highest = Math.max(highest, value - tilt * tilt / (4 * bend));
    }
    highest = nextValue > highest ? nextValue : highest;
    time = nextTime;
    value = nextValue;
    rise = nextRise;
    gap = nextGap;
  }

  double highest() {
    return highest;
  }
}
