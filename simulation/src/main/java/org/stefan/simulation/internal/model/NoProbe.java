package org.stefan.simulation.internal.model;

import org.stefan.api.Phase;
import org.stefan.api.ProbingSignal;

/** S = 0, with a = 0 and P = 0. */
public final class NoProbe implements ProbingSignal {
  @Override
  public double frequency() {
    return 0;
  }

  @Override
  public double initialAmplitude() {
    return 0;
  }

  @Override
  public double flux(Phase phase, double interfacePosition, double[] state) {
    return 0;
  }

  @Override
  public double storedHeat(Phase phase, double[] state) {
    return 0;
  }
}
