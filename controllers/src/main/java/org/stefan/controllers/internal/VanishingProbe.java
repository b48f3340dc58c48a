package org.stefan.controllers.internal;

import org.stefan.api.Estimate;
import org.stefan.api.Measurement;
import org.stefan.api.Parameter;
import org.stefan.api.Part;
import org.stefan.api.Phase;
import org.stefan.api.ProbingSignal;
import org.stefan.api.Setup;

/**
 * The moving-boundary probe, with an amplitude that follows the estimated distance |G/Ĥ| to the
 * optimizer. The swing stays a few times that distance, which bounds the estimator's ripple however
 * small both become, and it grows back if the optimizer moves.
 */
final class VanishingProbe extends DepthFollowingProbe {
  private static final Parameter<Double> TAPER_RATE =
      Parameter.number("taper_rate", "1/s", "the amplitude shrinks no faster than exp(-rate t)")
          .above(0)
          .orElse(
              "a hundredth of the frequency, and at most 0.3 / lead",
              setup -> Math.min(setup.get(Probes.FREQUENCY) / 100, 0.3 / setup.get(Probes.LEAD)));
  private static final Parameter<Double> MIN_AMPLITUDE =
      Parameter.number("min_amplitude", "m", "the swing that is kept, to notice a change")
          .above(0)
          .orElse("amplitude / 250", setup -> setup.get(Probes.AMPLITUDE) / 250);

  static final Part<ProbingSignal> PART =
      Part.<ProbingSignal>of(
              "vanishing",
              "moving-boundary, with a swing that tapers off near the optimum",
              VanishingProbe::new,
              Probes.AMPLITUDE,
              Probes.FREQUENCY,
              Probes.DEPTH_RATE,
              Probes.LEAD,
              Probes.HARMONICS,
              TAPER_RATE,
              MIN_AMPLITUDE)
          .needing(Part.Need.ESTIMATOR);

  /** ρ, the present amplitude over the first. */
  private static final int SHARE = 1;

  /** The share that ρ heads for, smoothed because the flux depends on it. */
  private static final int AIM = 2;

  private static final int GRADIENT = 3;
  private static final int HESSIAN = 4;

  /** The amplitude aimed at, over the distance to the optimizer. */
  private static final double MARGIN = 8;

  private final ScaledProbeEnergy now;
  private final ScaledProbeEnergy ahead;
  private final double taperRate;
  private final double leastShare;

  private VanishingProbe(Setup setup) {
    super(setup);
    taperRate = setup.get(TAPER_RATE);
    leastShare = Probes.share(setup, MIN_AMPLITUDE);
    Expansions[] tables = ScaledProbeEnergy.tables(harmonics, 2);
    now = new ScaledProbeEnergy(tables, 0);
    ahead = new ScaledProbeEnergy(tables, harmonics.frequency * setup.get(Probes.LEAD));
  }

  @Override
  public int stateSize() {
    return HESSIAN + 1;
  }

  @Override
  public void initialize(Measurement first, double[] state) {
    state[DEPTH] = initialDepth;
    state[SHARE] = 1;
    state[AIM] = 1;
  }

  /** The unit of y is arbitrary, and an error in the smoothed G or Ĥ shows in the aim anyway. */
  @Override
  public double stateScale(int index) {
    return index == DEPTH ? length : index < GRADIENT ? 1 : Double.POSITIVE_INFINITY;
  }

  @Override
  public double amplitude(double[] state) {
    return harmonics.amplitude * state[SHARE];
  }

  @Override
  public double flux(Phase phase, double interfacePosition, double[] state) {
    return ahead.totalDerivative(
        phase,
        state[DEPTH],
        depthSpeed(phase, interfacePosition, state),
        state[SHARE],
        shareSpeed(state));
  }

  @Override
  public double storedHeat(Phase phase, double[] state) {
    return now.value(phase, state[DEPTH], state[SHARE]) - amplitude(state) * phase.sine();
  }

  @Override
  public void rates(Measurement measured, Estimate estimate, double[] state, double[] rate) {
    double smoothing = harmonics.frequency / 10;
    rate[DEPTH] = depthSpeed(measured, measured.interfacePosition(), state);
    rate[SHARE] = shareSpeed(state);
    rate[AIM] = smoothing * (wantedShare(state[GRADIENT], state[HESSIAN]) - state[AIM]);
    rate[GRADIENT] = smoothing * (estimate.gradient() - state[GRADIENT]);
    rate[HESSIAN] = smoothing * (estimate.hessian() - state[HESSIAN]);
  }

  /** MARGIN |G/Ĥ| as a share of the amplitude, bent smoothly to lie between the least and 1. */
  private double wantedShare(double gradient, double hessian) {
    double far = MARGIN * gradient / harmonics.amplitude;
    double near = leastShare * hessian;
    double total = far * far + hessian * hessian;
    return total == 0 ? 1 : Math.sqrt((far * far + near * near) / total);
  }

  private double shareSpeed(double[] state) {
    return taperRate * (state[AIM] - state[SHARE]);
  }
}
