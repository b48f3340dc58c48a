package org.stefan.api;

/**
 * What the loop can see at one instant. It is valid only during the call that receives it. Parts
 * read this interface and do not implement it: it grows.
 */
public interface Measurement extends Phase {
  /** Returns y. Only a scenario with a map has one. */
  double output();

  /** Returns s, in m. */
  double interfacePosition();

  /**
   * Returns ∫u dx, in m: how much further the heat now in the body would move the interface. While
   * an observer's loss is made up, the heat that stays to carry that loss is left out.
   */
  double storedHeat();

  /** Returns the stored heat less the probe's share, X = ∫u dx - (P - a sin ωt), in m. */
  double excessHeat();

  /** Returns ∫U over the last {@link Controller#horizon} seconds, in m: sent, but yet to arrive. */
  double heatInFlight();

  /**
   * Returns the temperature at a distance x from the wall, in m. Beyond s it is the far phase's, or
   * else T_m.
   */
  double temperature(double x);

  /** Returns the probe's present amplitude a, in m. */
  double probeAmplitude();

  /**
   * Returns one of the estimator's states as it was {@link Estimator#window} seconds ago, or 0 if
   * the run is younger than that. The change of an integral over the window is a moving average.
   */
  double earlierState(int index);

  /**
   * Returns the flux at the wall as a speed v, in m/s. An event of a map or a solver gets the true
   * one. A part in the loop gets what was sent an assumed delay ago; without a delay, only its
   * events and what follows the command can know it.
   */
  default double wallSpeed() {
    throw new IllegalStateException("the flux at the wall is not known here");
  }
}
