package org.stefan.controllers.internal;

import org.stefan.api.Estimate;
import org.stefan.api.Measurement;
import org.stefan.api.Numbers;
import org.stefan.api.Parameter;
import org.stefan.api.Part;
import org.stefan.api.Phase;
import org.stefan.api.ProbingSignal;
import org.stefan.api.Setup;

/**
 * The moving-boundary probe with a(t) = a_min + (a - a_min) exp(-μt), after Yilmaz, Diagne and
 * Krstic: S = ∂P/∂t + d' ∂P/∂d + a' ∂P/∂a at (d, a(t + lead), t + lead).
 */
final class DecayingProbe extends DepthFollowingProbe {
  private static final Parameter<Double> DECAY_RATE =
      Parameter.number("decay_rate", "1/s", "μ; it must be below the loop's own rate, K H")
          .above(0);
  private static final Parameter<Double> MIN_AMPLITUDE =
      Parameter.number("min_amplitude", "m", "the swing that is kept; noise needs one")
          .atLeast(0)
          .orElse(0.0);

  static final Part<ProbingSignal> PART =
      Part.of(
          "decaying",
          "moving-boundary, with a swing that decays exponentially and so leaves no bias",
          DecayingProbe::new,
          Probes.AMPLITUDE,
          Probes.FREQUENCY,
          Probes.DEPTH_RATE,
          Probes.LEAD,
          Probes.HARMONICS,
          DECAY_RATE,
          MIN_AMPLITUDE);

  /** μt. Unlike the amplitude, any integrator gets it exactly. */
  private static final int AGE = 1;

  /** Below this share of the bar, a² Q'' is lost in the round-off of y. */
  private static final double FAINTEST = 1e-6;

  private final ScaledProbeEnergy now;
  private final ScaledProbeEnergy ahead;
  private final double decayRate;
  private final double leastShare;
  private final double decayOverLead;

  private DecayingProbe(Setup setup) {
    super(setup);
    decayRate = setup.get(DECAY_RATE);
    leastShare = Probes.share(setup, MIN_AMPLITUDE);
    decayOverLead = Math.exp(-decayRate * setup.get(Probes.LEAD));
    // Half of the harmonics give six digits, and interpolating the rest gives three more.
    Expansions[] tables =
        ScaledProbeEnergy.tables(harmonics, Math.min(12, 1 + (harmonics.count + 3) / 5));
    now = new ScaledProbeEnergy(tables, 0);
    ahead = new ScaledProbeEnergy(tables, harmonics.frequency * setup.get(Probes.LEAD));
    double last = amplitude(new double[] {0, decayRate * setup.duration()});
    if (last < FAINTEST * length) {
      setup.warn(
          MIN_AMPLITUDE,
          "lets the swing fall to "
              + Numbers.brief(last)
              + " m, where round-off swamps the estimates; give at least "
              + Numbers.brief(FAINTEST * length)
              + " m");
    } else if (leastShare == 0 && setup.instruments().outputIsNoisy()) {
      setup.warn(MIN_AMPLITUDE, "is 0, so the noise on y grows without bound in the estimates");
    }
  }

  @Override
  public int stateSize() {
    return AGE + 1;
  }

  @Override
  public void initialize(Measurement first, double[] state) {
    state[DEPTH] = initialDepth;
  }

  @Override
  public double stateScale(int index) {
    return index == DEPTH ? length : 1;
  }

  @Override
  public double amplitude(double[] state) {
    return harmonics.amplitude * (leastShare + fading(state));
  }

  /** Returns the share of the amplitude that is still to decay. */
  private double fading(double[] state) {
    return (1 - leastShare) * Math.exp(-state[AGE]);
  }

  @Override
  public double flux(Phase phase, double interfacePosition, double[] state) {
    double fading = decayOverLead * fading(state);
    return ahead.totalDerivative(
        phase,
        state[DEPTH],
        depthSpeed(phase, interfacePosition, state),
        leastShare + fading,
        -decayRate * fading);
  }

  @Override
  public double storedHeat(Phase phase, double[] state) {
    double share = leastShare + fading(state);
    return now.value(phase, state[DEPTH], share) - harmonics.amplitude * share * phase.sine();
  }

  @Override
  public void rates(Measurement measured, Estimate estimate, double[] state, double[] rate) {
    rate[DEPTH] = depthSpeed(measured, measured.interfacePosition(), state);
    rate[AGE] = decayRate;
  }
}
