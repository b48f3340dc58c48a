package org.stefan.simulation.internal.problem;

import java.util.concurrent.atomic.AtomicInteger;
import org.stefan.simulation.Summary;

/** How runs share the memory, and what to say when it runs out. */
public final class Heap {
  private static final String CAUSE = "the run ran out of memory";

  private static final long THIRD = Runtime.getRuntime().maxMemory() / 3;
  private static final AtomicInteger EXTRA_RUNS = new AtomicInteger();

  private Heap() {}

  /** Counts runs that start beside the first, or with a negative number, that end. */
  public static void addRuns(int count) {
    EXTRA_RUNS.addAndGet(count);
  }

  /** Returns how many bytes one run may fill with its past. */
  public static long share() {
    return THIRD / (1 + EXTRA_RUNS.get());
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
