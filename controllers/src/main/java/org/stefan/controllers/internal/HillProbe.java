package org.stefan.controllers.internal;

import org.stefan.api.Estimate;
import org.stefan.api.Measurement;
import org.stefan.api.Phase;
import org.stefan.api.ProbingSignal;

/**
 * The flux S = ∂P/∂t + d' ∂P/∂d at (d, t + lead), with d' = rate (s - a sin ωt - d). The second
 * term makes S an exact derivative, so probing adds no net heat while the depth d moves.
 */
final class HillProbe implements ProbingSignal {
  private final Harmonics harmonics;
  private final ProbeEnergy now;
  private final ProbeEnergy ahead;
  private final double initialDepth;
  private final double depthRate;
  private final double length;

  HillProbe(
      Harmonics harmonics, double lead, double initialDepth, double depthRate, double length) {
    this.harmonics = harmonics;
    this.initialDepth = initialDepth;
    this.depthRate = depthRate;
    this.length = length;
    Expansions expansions = new Expansions(harmonics);
    now = new ProbeEnergy(expansions, 0);
    ahead = lead == 0 ? now : new ProbeEnergy(expansions, harmonics.frequency * lead);
  }

  @Override
  public int stateSize() {
    return 1;
  }

  @Override
  public void initialize(Measurement first, double[] state) {
    state[0] = initialDepth;
  }

  @Override
  public double stateScale(int index) {
    return length;
  }

  @Override
  public double frequency() {
    return harmonics.frequency;
  }

  @Override
  public double initialAmplitude() {
    return harmonics.amplitude;
  }

  @Override
  public double flux(Phase phase, double interfacePosition, double[] state) {
    return ahead.totalDerivative(phase, state[0], depthSpeed(phase, interfacePosition, state[0]));
  }

  @Override
  public double storedHeat(Phase phase, double[] state) {
    return now.value(phase, state[0]) - harmonics.amplitude * phase.sine();
  }

  @Override
  public void rates(Measurement measured, Estimate estimate, double[] state, double[] rate) {
    rate[0] = depthSpeed(measured, measured.interfacePosition(), state[0]);
  }

  private double depthSpeed(Phase phase, double interfacePosition, double depth) {
    return depthRate * (interfacePosition - harmonics.amplitude * phase.sine() - depth);
  }
}
