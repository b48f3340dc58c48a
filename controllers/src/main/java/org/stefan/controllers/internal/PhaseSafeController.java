package org.stefan.controllers.internal;

import org.stefan.api.Controller;
import org.stefan.api.Estimate;
import org.stefan.api.Measurement;
import org.stefan.api.Parameter;
import org.stefan.api.Part;
import org.stefan.api.SampledController;
import org.stefan.api.Saveable;
import org.stefan.api.Setup;

/**
 * U = max(0, rate (s + step - (E + ∫U))), where the step comes from a {@link PeakFinder} that the
 * advancing front itself feeds. The flux is never negative, so by the maximum principle the liquid
 * is never supercooled; nor can an overshoot be undone.
 */
final class PhaseSafeController implements SampledController, Saveable {
  private static final Parameter<Double> RATE =
      Parameter.number("rate", "1/s", "how fast the heat for a step is sent")
          .above(0)
          .orElse("α/L²", Seeking::diffusionRate);
  private static final Parameter<Double> MAX_STEP =
      Parameter.number("max_step", "m", "the most heat to send ahead; less for a narrow peak")
          .above(0)
          .orElse("0.05 L", setup -> 0.05 * setup.length());
  private static final Parameter<Double> PERIOD =
      Parameter.number("period", "s", "time between readings; ten make one point of the fit")
          .above(0)
          .orElse("0.01 / rate", setup -> 0.01 / setup.get(RATE));

  static final Part<Controller> PART =
      Part.<Controller>of(
              "phase-safe",
              "no probe and no negative flux: the advancing front explores the map",
              PhaseSafeController::new,
              RATE,
              MAX_STEP,
              PERIOD,
              Seeking.GOAL,
              FilteredController.DELAY)
          .needing(Part.Need.MAP)
          .excluding(Part.Need.PROBE, Part.Need.ESTIMATOR);

  private static final int READINGS_PER_POINT = 10;

  /** A point is closed early if a hot start drives the front over this share of the bar. */
  private static final double WIDEST_POINT = 0.02;

  /** The front is never sent closer to the end than this share of the bar. */
  private static final double END_MARGIN = 0.005;

  /** The weight of a new reading of E + ∫U. Noise in it would ratchet the front forward. */
  private static final double CORRECTION = 0.02;

  private final PeakFinder finder = new PeakFinder();
  private final Roughness positionNoise = new Roughness();
  private final double sendRate;
  private final double longestStep;
  private final double period;
  private final double sign;
  private final double horizon;
  private final double length;

  private long readingsInAll;
  private double lastReadingTime = Double.NaN;
  private double firstOutput;

  private int ticks;
  private int readings;
  private double firstPosition;
  private double positionSum;
  private double outputSum;

  /** E + ∫U, smoothed: where the front would end if nothing more were sent. */
  private double committed;

  private double command;

  private PhaseSafeController(Setup setup) {
    sendRate = setup.get(RATE);
    longestStep = setup.get(MAX_STEP);
    period = setup.get(PERIOD);
    sign = Seeking.sign(setup);
    horizon = setup.get(FilteredController.DELAY);
    length = setup.length();
  }

  @Override
  public double period() {
    return period;
  }

  @Override
  public double sample(Measurement now, Estimate estimate) {
    committed += command * period;
    ticks++;
    // A held sensor repeats itself, which is no news.
    if (now.time() != lastReadingTime) {
      read(now);
      double raced = Math.min(now.interfacePosition() - firstPosition, now.storedHeat());
      if (ticks >= READINGS_PER_POINT || raced > WIDEST_POINT * length) {
        decide();
      }
    }
    return command;
  }

  private void read(Measurement now) {
    lastReadingTime = now.time();
    if (readingsInAll++ == 0) {
      firstOutput = now.output();
    }
    if (readings++ == 0) {
      firstPosition = now.interfacePosition();
    }
    positionNoise.add(now.interfacePosition() / length);
    positionSum += now.interfacePosition();
    outputSum += now.output() - firstOutput;
    double measured = now.interfacePosition() + now.storedHeat() + now.heatInFlight();
    double weight = Math.min(1, CORRECTION * ticks / readings);
    committed += Math.max(weight, 1.0 / readingsInAll) * (measured - committed);
  }

  private void decide() {
    finder.observe(
        positionSum / readings / length,
        sign * outputSum / readings,
        readings,
        positionNoise.variance());
    double step = finder.step(longestStep / length);
    double target = length * Math.min(finder.anchor() + step, 1 - END_MARGIN);
    // The command is held about as long as the last, and must not send more than the gap by then.
    double hold = Math.max(ticks, READINGS_PER_POINT) * period;
    command = step > 0 ? Math.min(sendRate, 1 / hold) * Math.max(0, target - committed) : 0;
    ticks = 0;
    readings = 0;
    positionSum = 0;
    outputSum = 0;
  }

  @Override
  public double horizon(double delay) {
    return horizon;
  }

  @Override
  public Goal goal() {
    return Seeking.goalOf(sign);
  }
}
