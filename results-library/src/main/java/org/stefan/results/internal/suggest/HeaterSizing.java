package org.stefan.results.internal.suggest;

import org.hipparchus.analysis.solvers.UnivariateSolverUtils;
import org.stefan.api.internal.Rest;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.tasks.internal.Sizing;

/**
 * Probing with a heater that cannot cool: the loss ℓ alone draws the front back. The flux stays
 * positive up to about a = ℓ / (ω |cosh(d sqrt(iω/α))|), taken here at the deepest d, the bar's
 * end.
 *
 * @param loss ℓ, as a speed in m/s
 */
record HeaterSizing(double loss, double length, double diffusivity) {
  /** The formula is good to 5%, and the law needs some flux of its own. */
  private static final double MARGIN = 0.8;

  /** Shrinks the standard probe by up to half, and then slows it. */
  Sizing fit(Sizing standard) {
    double least = standard.amplitude() / 2;
    double fastest = standard.frequency();
    if (amplitude(fastest) >= least) {
      return new Sizing(Math.min(standard.amplitude(), amplitude(fastest)), fastest);
    }
    double share =
        UnivariateSolverUtils.solve(x -> least / amplitude(x * fastest) - 1, 0, 1, 1e-12);
    return new Sizing(least, share * fastest);
  }

  private double amplitude(double frequency) {
    return MARGIN * Rest.largestSwing(loss, frequency, length, diffusivity);
  }

  /** Returns the observer that makes up the loss, and the filter that keeps the flux positive. */
  Scenario guards(Sizing probe) {
    double pace = loss / length;
    return Scenario.empty()
        .with("observer.type", "loss")
        // The front falls back by ℓ / rate before the loss is known.
        .with("observer.rate", Sizing.rounded(Math.max(probe.frequency() / 2, 20 * pace)))
        .with("safety.max_interface", Sizing.rounded(0.95 * length))
        // The ceiling rate (s_max - E) must leave room for 2ℓ near the end of the bar.
        .with("safety.rate", Sizing.rounded(Math.max(2 * probe.frequency(), 100 * pace)));
  }
}
