package org.stefan.api;

/** An observer whose states run on between samples, and are corrected at each. */
public interface SampledObserver extends Observer {
  /** Returns the time between samples, in s. */
  double period();

  /**
   * Changes the states in place. It is called once at each multiple of the period, in order, and so
   * may keep data in fields.
   */
  void correct(Readings now, double[] state);
}
