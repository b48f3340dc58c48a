package org.stefan.simulation;

/**
 * The loop at one output time. It is valid only while the observer is being called. Observers read
 * this interface and do not implement it.
 */
public interface Sample {
  /**
   * Returns a column's value.
   *
   * @throws java.util.NoSuchElementException unless it is one of {@link Simulation#columns}
   */
  double get(Column column);

  /**
   * Returns the value under a header of trajectory.csv: a column's, or a signal's such as {@code
   * controller.heat}.
   *
   * @throws java.util.NoSuchElementException if the run has no such column or signal
   */
  double get(String key);

  /**
   * Returns the temperature at a distance x from the wall, in m. Beyond the interface it is the far
   * phase's, or else T_m.
   */
  double temperature(double x);

  /** Fills in the temperatures at equal distances from the wall to the interface, both included. */
  void profile(double[] temperatures);
}
