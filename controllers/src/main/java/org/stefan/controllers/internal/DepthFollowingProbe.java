package org.stefan.controllers.internal;

import org.stefan.api.Phase;
import org.stefan.api.ProbingSignal;
import org.stefan.api.Setup;

/** What the probes of Hill's series share: a design depth d, with d' = rate (s - a sin ωt - d). */
abstract class DepthFollowingProbe implements ProbingSignal {
  /** The index of the design depth d. */
  static final int DEPTH = 0;

  final Harmonics harmonics;
  final double initialDepth;
  final double length;
  private final double depthRate;

  DepthFollowingProbe(Setup setup) {
    this(setup, setup.initialInterface(), setup.get(Probes.DEPTH_RATE));
  }

  DepthFollowingProbe(Setup setup, double initialDepth, double depthRate) {
    this.depthRate = depthRate;
    this.initialDepth = initialDepth;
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
