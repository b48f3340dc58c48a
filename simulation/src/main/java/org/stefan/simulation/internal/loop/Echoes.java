package org.stefan.simulation.internal.loop;

/** Recent jumps, each of which comes back once after every lag. */
final class Echoes {
  private final double[] lags;

  /** For each lag, the first jump whose echo is still to come. */
  private final int[] waiting;

  private double[] times = new double[16];
  private int count;

  Echoes(double[] lags) {
    this.lags = lags;
    waiting = new int[lags.length];
  }

  void add(double time) {
    if (count == times.length) {
      makeRoom();
    }
    times[count++] = time;
  }

  private void makeRoom() {
    int spent = count;
    for (int first : waiting) {
      spent = Math.min(spent, first);
    }
    double[] kept = spent > count / 2 ? times : new double[2 * count];
    count -= spent;
    System.arraycopy(times, spent, kept, 0, count);
    times = kept;
    for (int i = 0; i < waiting.length; i++) {
      waiting[i] -= spent;
    }
  }

  /** Returns the first echo after a time, or infinity. Times must not go back. */
  double after(double time) {
    double next = Double.POSITIVE_INFINITY;
    for (int i = 0; i < lags.length; i++) {
      while (waiting[i] < count && times[waiting[i]] + lags[i] <= time) {
        waiting[i]++;
      }
      if (waiting[i] < count) {
        next = Math.min(next, times[waiting[i]] + lags[i]);
      }
    }
    return next;
  }
}
