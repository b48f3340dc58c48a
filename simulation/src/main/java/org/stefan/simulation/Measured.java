package org.stefan.simulation;

/** The rows of a measured record that lie within a run, in SI units and °C. Immutable. */
public final class Measured {
  private final double[] times;
  private final double[] values;

  /** Takes ascending times on the run's clock, and a value for each. */
  public Measured(double[] times, double[] values) {
    if (times.length != values.length) {
      throw new IllegalArgumentException(times.length + " times but " + values.length + " values");
    }
    this.times = times.clone();
    this.values = values.clone();
  }

  /** Returns the times, in s. */
  public double[] times() {
    return times.clone();
  }

  public double[] values() {
    return values.clone();
  }
}
