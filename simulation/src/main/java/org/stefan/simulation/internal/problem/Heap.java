package org.stefan.simulation.internal.problem;

import org.stefan.simulation.Summary;

/** When memory is about to run out, and what to say then. */
public final class Heap {
  private static final String CAUSE = "the run ran out of memory";

  private Heap() {}

  /** Returns whether live objects fill so much that only writing the results still has room. */
  public static boolean isNearlyFull() {
    if (used() < 0.75) {
      return false;
    }
    // Garbage must not count. The gap between the two shares keeps collections rare.
    System.gc();
    return used() > 0.7;
  }

  private static double used() {
    Runtime runtime = Runtime.getRuntime();
    return (double) (runtime.totalMemory() - runtime.freeMemory()) / runtime.maxMemory();
  }

  /** Returns the cause and the remedy. */
  public static String explain(OutOfMemoryError error) {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return CAUSE
        + (" (" + error.getMessage() + "); Java's heap is " + megabytes + " MB, and")
        + (" STEFAN_OPTS=-Xmx" + (megabytes / 256 + 1) + "g gives it more");
  }

  /** Returns whether a run ended for this reason. */
  public static boolean ended(Summary summary) {
    return summary.reason().contains(CAUSE);
  }
}
