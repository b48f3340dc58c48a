package org.stefan.simulation.internal.loop;

import org.stefan.api.Measurement;

/** A measurement that a stage hands on: the truth, the sensors' readings, or estimates. */
abstract class View implements Measurement {
  /** Returns the s from which the probe makes its flux now. */
  abstract double positionForProbe();

  /** Returns the sensible heat on the wall's side of the front, in m. */
  double nearHeat() {
    return storedHeat();
  }

  /** Returns what one of the observer's thermocouples reads, given its distance from the wall. */
  double thermocouple(int index, double x) {
    return temperature(x);
  }
}
