package org.stefan.controllers.internal;

import org.stefan.api.Estimate;
import org.stefan.api.Estimator;
import org.stefan.api.Measurement;
import org.stefan.api.Part;

/** The paper's estimator: G = (2/a) sin(ωt) z and Ĥ = -(8/a²) cos(2ωt) z, with z = y. */
final class Demodulation implements Estimator {
  static final Part<Estimator> PART =
      Part.<Estimator>of(
              "demodulation",
              "as printed in the paper: demodulates y whole, mean included",
              setup -> new Demodulation())
          .needing(Part.Need.MAP, Part.Need.PROBE);

  static void demodulate(Measurement now, double signal, Estimate result) {
    double perAmplitude = 2 / now.probeAmplitude();
    double sine = now.sine();
    result.set(
        perAmplitude * sine * signal,
        2 * perAmplitude * perAmplitude * (2 * sine * sine - 1) * signal);
  }

  @Override
  public void estimate(Measurement now, double[] state, double[] rate, Estimate result) {
    demodulate(now, now.output(), result);
  }
}
