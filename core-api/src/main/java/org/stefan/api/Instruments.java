package org.stefan.api;

/** What the scenario's conditions state about the sensors. For reading, not implementing. */
public interface Instruments {
  /** Returns the time between readings, in s, or infinity if they are continuous. */
  double samplePeriod();

  /** Returns whether y is read with noise. How much is for a law to find out. */
  boolean outputIsNoisy();

  /** Returns the standard deviation of a thermocouple's reading, in K. */
  double temperatureNoise();

  /** Returns how long an error in a reading lasts, in s, or infinity without noise. */
  double noisePeriod();
}
