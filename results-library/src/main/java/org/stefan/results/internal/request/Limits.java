package org.stefan.results.internal.request;

/** The bounds and defaults that the library, the command line and Python have in common. */
public final class Limits {
  public static final int MOST_THREADS = 1024;
  public static final int MOST_SEEDS = 1000;
  public static final int USUAL_SEEDS = 10;
  public static final int MOST_TASKS_PER_TIER = 10_000;

  /** Of the temperatures that are exported at each time. */
  public static final int MOST_POINTS = 10_000;

  public static final int USUAL_POINTS = 65;

  private Limits() {}
}
