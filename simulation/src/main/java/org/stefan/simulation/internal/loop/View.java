package org.stefan.simulation.internal.loop;

import org.stefan.api.Measurement;

/** A measurement that a stage hands on: the truth, the sensors' readings, or estimates. */
abstract class View implements Measurement {
  /** Returns the s from which the probe makes its flux now. */
  abstract double positionForProbe();
}
