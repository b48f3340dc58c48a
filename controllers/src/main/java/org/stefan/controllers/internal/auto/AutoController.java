package org.stefan.controllers.internal.auto;

import org.stefan.api.Controller;
import org.stefan.api.Estimate;
import org.stefan.api.Material;
import org.stefan.api.Measurement;
import org.stefan.api.Numbers;
import org.stefan.api.Parameter;
import org.stefan.api.Part;
import org.stefan.api.SampledController;
import org.stefan.api.Saveable;
import org.stefan.api.Setup;
import org.stefan.controllers.internal.Seeking;

/** The keys of {@code auto}, and the change of units between the loop and its {@link Search}. */
final class AutoController implements SampledController, Saveable {
  private static final double USUAL_SWING = 5;

  /** The largest scaled swing u by default. Much more supercooling makes the front run away. */
  private static final double MOST_SCALED_SWING = 0.12;

  /** A run must leave time to cross the bar so often. */
  private static final double CROSSINGS = 12;

  /** At most this share of the bar is in flight, so that a wrong delay costs little. */
  private static final double MOST_IN_FLIGHT = 0.06;

  private static final double LEAST_SAMPLES = 3000;
  private static final double MOST_PER_SAMPLE = 0.0125;

  private static final Parameter<Double> SWING =
      Parameter.number(
              "swing", "K", "about how far the wall's temperature moves to drive the front")
          .above(0)
          .orElse("5 K, or more in a short run; at most 0.12 ΔH/c_p", AutoController::defaultSwing);
  private static final Parameter<Double> PERIOD =
      Parameter.number("period", "s", "time between readings")
          .above(0)
          .orElse(
              "1/3000 of the run, or the time to move by L/80 if less",
              setup ->
                  Math.min(
                      setup.duration() / LEAST_SAMPLES,
                      MOST_PER_SAMPLE * setup.length() / speed(setup)));
  private static final Parameter<Double> LOWEST =
      Parameter.number("min_interface", "m", "the search stays above this")
          .above(0)
          .orElse("0.05 L", setup -> 0.05 * setup.length());
  private static final Parameter<Double> HIGHEST =
      Parameter.number("max_interface", "m", "the search stays below this")
          .above(0)
          .orElse("0.95 L", setup -> 0.95 * setup.length());
  private static final Parameter<String> SEARCH =
      Parameter.choice(
              "search",
              "stop at the first clear peak, or survey all for the best",
              "local",
              "global")
          .orElse("local");

  static final Part<Controller> PART =
      Part.<Controller>of(
              "auto",
              "needs no tuning: chooses its own probing, and learns the noise and the loss",
              AutoController::new,
              Seeking.GOAL,
              SEARCH,
              SWING,
              PERIOD,
              LOWEST,
              HIGHEST)
          .needing(Part.Need.MAP)
          .excluding(Part.Need.PROBE, Part.Need.ESTIMATOR);

  private final double period;
  private final double length;
  private final double sign;
  private final Servo servo;
  private final Search search;
  private final Log log;
  private long tick = -1;
  private double lastReadingTime = Double.NaN;
  private double firstOutput;

  private AutoController(Setup setup) {
    period = setup.get(PERIOD);
    length = setup.length();
    sign = Seeking.sign(setup);
    if (setup.get(HIGHEST) >= length) {
      throw setup.reject(HIGHEST, "must be inside the bar of " + Numbers.brief(length) + " m");
    }
    if (setup.get(LOWEST) > setup.get(HIGHEST) - 0.1 * length) {
      throw setup.reject(LOWEST, "must be at least 0.1 L below controller.max_interface");
    }
    Pace pace =
        new Pace(
            setup.delay() / period,
            1 / (Seeking.diffusionRate(setup) * period),
            Math.min(speed(setup) * period / length, MOST_PER_SAMPLE),
            setup.duration() / period,
            setup.get(LOWEST) / length,
            setup.get(HIGHEST) / length);
    servo = new Servo(pace);
    search = new Search(pace, servo, setup.get(SEARCH).equals("global"));
    log = new Log(setup, period);
  }

  private static double kelvinPerUnit(Setup setup) {
    Material material = setup.medium().material();
    return material.latentHeat() / material.heatCapacity();
  }

  private static double defaultSwing(Setup setup) {
    double hurried = CROSSINGS / (setup.duration() * Seeking.diffusionRate(setup));
    double unit = kelvinPerUnit(setup);
    return Math.min(Math.max(USUAL_SWING, hurried * unit), MOST_SCALED_SWING * unit);
  }

  /** To move the front at the speed v through a layer L, the wall needs u = v L / α. */
  private static double speed(Setup setup) {
    double byHeat = setup.get(SWING) / kelvinPerUnit(setup) * Seeking.diffusionRate(setup);
    return setup.length() * Math.min(byHeat, MOST_IN_FLIGHT / setup.delay());
  }

  @Override
  public double period() {
    return period;
  }

  @Override
  public double sample(Measurement now, Estimate estimate) {
    tick++;
    // A held sensor repeats itself, which is no news.
    if (now.time() != lastReadingTime) {
      lastReadingTime = now.time();
      firstOutput = tick == 0 ? now.output() : firstOutput;
      servo.read(
          tick,
          now.interfacePosition() / length,
          now.storedHeat() / length,
          now.heatInFlight() / length);
      search.read((double) tick, sign * (now.output() - firstOutput));
      log.write((double) tick, search, servo);
    }
    return servo.command() * length / period;
  }

  /** The heat sent in the last period alone shows what the actuator let through. */
  @Override
  public double horizon(double delay) {
    return period;
  }

  @Override
  public Goal goal() {
    return Seeking.goalOf(sign);
  }
}
