package org.stefan.controllers.internal;

import org.stefan.api.Estimate;
import org.stefan.api.Measurement;
import org.stefan.api.Phase;
import org.stefan.api.Setup;

/**
 * The flux S = ∂P/∂t + d' ∂P/∂d at (d, t + lead). The second term makes S an exact derivative, so
 * probing adds no net heat while the depth d moves.
 */
final class HillProbe extends DepthFollowingProbe {
  private final ProbeEnergy now;
  private final ProbeEnergy ahead;

  HillProbe(Setup setup, double initialDepth, double depthRate) {
    super(setup, initialDepth, depthRate);
    Expansions expansions = new Expansions(harmonics);
    now = new ProbeEnergy(expansions, 0);
    ahead = new ProbeEnergy(expansions, harmonics.frequency * setup.get(Probes.LEAD));
  }

  @Override
  public int stateSize() {
    return 1;
  }

  @Override
  public void initialize(Measurement first, double[] state) {
    state[DEPTH] = initialDepth;
  }

  @Override
  public double stateScale(int index) {
    return length;
  }

  @Override
  public double flux(Phase phase, double interfacePosition, double[] state) {
    return ahead.totalDerivative(phase, state[DEPTH], depthSpeed(phase, interfacePosition, state));
  }

  @Override
  public double storedHeat(Phase phase, double[] state) {
    return now.value(phase, state[DEPTH]) - harmonics.amplitude * phase.sine();
  }

  @Override
  public void rates(Measurement measured, Estimate estimate, double[] state, double[] rate) {
    rate[DEPTH] = depthSpeed(measured, measured.interfacePosition(), state);
  }
}
