package org.stefan.controllers.internal;

import org.stefan.api.Numbers;
import org.stefan.api.Parameter;
import org.stefan.api.Part;
import org.stefan.api.ProbingSignal;
import org.stefan.api.Setup;

/** The keys of the probes that follow Hill's series. */
final class Probes {
  static final Parameter<Double> AMPLITUDE =
      Parameter.number("amplitude", "m", "a, how far the interface swings each way").above(0);
  static final Parameter<Double> FREQUENCY =
      Parameter.number("frequency", "rad/s", "the angular frequency ω").above(0);
  static final Parameter<Double> DEPTH_RATE =
      Parameter.number(
              "depth_rate", "1/s", "how fast the design depth follows the interface; 0 fixes it")
          .atLeast(0);
  static final Parameter<Double> LEAD =
      Parameter.number("lead", "s", "how far ahead the flux is sent, to arrive in phase")
          .atLeast(0)
          .orElse("the plant's delay", Setup::delay);
  static final Parameter<Integer> HARMONICS =
      Parameter.integer("harmonics", "the most terms of the series to sum")
          .atLeast(1)
          .atMost(Harmonics.MOST)
          .orElse("enough for 12 digits of the flux", Probes::defaultHarmonics);

  static final Part<ProbingSignal> MOVING_BOUNDARY =
      Part.of(
          "moving-boundary",
          "the flux that moves the interface by a sin ωt at its present depth",
          setup -> new HillProbe(setup, setup.initialInterface(), setup.get(DEPTH_RATE)),
          AMPLITUDE,
          FREQUENCY,
          DEPTH_RATE,
          LEAD,
          HARMONICS);

  static final Part<ProbingSignal> SURFACE =
      Part.of(
          "surface",
          "as printed in the paper: designed for an interface at the wall",
          setup -> new HillProbe(setup, 0, 0),
          AMPLITUDE,
          FREQUENCY,
          LEAD,
          HARMONICS);

  /** The wall then swings a hundred times harder than the interface, and is far below melting. */
  private static final double ABSURD_GROWTH = 100;

  /** Beyond this the series overflows or loses every digit. */
  private static final double MOST_WAVE_NUMBER = 8;

  private Probes() {}

  private static double wavesPerLength(Setup setup) {
    return Math.sqrt(setup.get(FREQUENCY) / (2 * setup.medium().diffusivity()));
  }

  private static int defaultHarmonics(Setup setup) {
    return Harmonics.needed(
        setup.get(AMPLITUDE), setup.get(FREQUENCY), setup.medium().diffusivity(), setup.length());
  }

  /** Returns a least amplitude as a share of the first, and refuses one above 1. */
  static double share(Setup setup, Parameter<Double> least) {
    double amplitude = setup.get(AMPLITUDE);
    if (setup.get(least) > amplitude) {
      throw setup.reject(
          least, "must be at most probe.amplitude, " + Numbers.exact(amplitude) + " m");
    }
    return setup.get(least) / amplitude;
  }

  /** Checks the amplitude and the frequency for design depths up to a limit. */
  static Harmonics harmonics(Setup setup, double deepest) {
    double amplitude = setup.get(AMPLITUDE);
    double waves = wavesPerLength(setup);
    if (2 * amplitude >= setup.length()) {
      throw setup.reject(
          AMPLITUDE,
          "must be under half of plant.length, " + Numbers.brief(setup.length() / 2) + " m");
    }
    double growth = Math.exp(waves * deepest);
    if (growth > ABSURD_GROWTH || amplitude * waves > MOST_WAVE_NUMBER) {
      String message =
          "the probing flux grows like exp(depth sqrt(ω/2α)), here by up to "
              + Numbers.brief(Math.min(growth, Double.MAX_VALUE))
              + " times; a frequency under "
              + Numbers.brief(2 * setup.medium().diffusivity() * Math.pow(3 / setup.length(), 2))
              + " rad/s suits this bar";
      if (amplitude * waves > MOST_WAVE_NUMBER) {
        throw setup.reject(FREQUENCY, "is too fast for the series to be summed: " + message);
      }
      setup.warn(FREQUENCY, message);
    }
    return new Harmonics(
        amplitude, setup.get(FREQUENCY), setup.medium().diffusivity(), setup.get(HARMONICS));
  }
}
