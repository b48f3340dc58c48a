package org.stefan.controllers.internal;

import org.stefan.api.Phase;
import org.stefan.api.ProbingSignal;
import org.stefan.api.Setup;

/** What the moving-boundary probes share whose states change the amplitude. */
abstract class TaperedProbe implements ProbingSignal {
  /** The index of the design depth d. */
  static final int DEPTH = 0;

  final Harmonics harmonics;
  final double initialDepth;
  final double length;
  private final double depthRate;

  TaperedProbe(Setup setup) {
    depthRate = setup.get(Probes.DEPTH_RATE);
    initialDepth = setup.initialInterface();
    length = setup.length();
    harmonics = Probes.harmonics(setup, depthRate > 0 ? length : initialDepth);
  }

  final double depthSpeed(Phase phase, double interfacePosition, double[] state) {
    return depthRate * (interfacePosition - amplitude(state) * phase.sine() - state[DEPTH]);
  }

  @Override
  public final double initialAmplitude() {
    return harmonics.amplitude;
  }

  @Override
  public final double frequency() {
    return harmonics.frequency;
  }
}
