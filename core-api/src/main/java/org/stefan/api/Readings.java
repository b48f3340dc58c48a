package org.stefan.api;

/**
 * What an {@link Observer} can see: y, the flux that was sent, and the sensors that it declares.
 * Parts read this interface and do not implement it: it grows.
 */
public interface Readings extends Measurement {
  /** Returns ds/dt, in m/s, with no noise. Like the flux, it is known only to the rates. */
  double interfaceSpeed();

  /** Returns the sensible heat on the wall's side of the front, a heater's included, in m. */
  double nearHeat();
}
