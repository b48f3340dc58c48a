package org.stefan.api.internal;

/**
 * What has a tolerance for the error of a step, relative to s. An adaptive integrator gives its
 * own. A solver gives one that keeps the error in time well below its grid's, and so does the setup
 * of the integrator that will run it.
 */
public interface Tolerant {
  /** Returns the tolerance, or 0 for none. */
  double stepTolerance();

  static double of(Object any) {
    return any instanceof Tolerant tolerant ? tolerant.stepTolerance() : 0;
  }
}
