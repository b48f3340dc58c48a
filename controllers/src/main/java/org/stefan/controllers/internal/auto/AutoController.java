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

  /** The same, in a run that is too short for that. */
  private static final double MOST_IN_A_HURRY = 0.3;

  /** With fewer crossings of the bar than this in a run, the search may not finish. */
  private static final double FEWEST_CROSSINGS = 3;

  private static final double LEAST_SAMPLES = 3000;
  private static final double MOST_PER_SAMPLE = 0.0125;

  private static final Parameter<Double> SWING =
      Parameter.number(
              "swing", "K", "about how far the wall's temperature moves to drive the front")
          .above(0)
          .orElse(
              "5 K or 0.12 ΔH/c_p if less; up to 0.3 ΔH/c_p in a short run",
              AutoController::defaultSwing);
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
  private final PlantModel model;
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
            speed(setup) * period / length,
            setup.duration() / period,
            setup.get(LOWEST) / length,
            setup.get(HIGHEST) / length);
    model = new PlantModel(pace);
    servo = new Servo(pace, model);
    double needed = FEWEST_CROSSINGS / servo.speed() * period;
    if (setup.duration() < needed) {
      setup.warn(
          SWING,
          "with this swing, period and delay the search needs a run of about "
              + Numbers.brief(needed)
              + " s, but run.duration is "
              + Numbers.brief(setup.duration())
              + " s");
    }
    search = new Search(pace, model, servo, setup.get(SEARCH).equals("global"));
    log = new Log(setup, period);
  }

  private static double kelvinPerUnit(Setup setup) {
    Material material = setup.medium().material();
    return material.latentHeat() / material.heatCapacity();
  }

  private static double defaultSwing(Setup setup) {
    double hurried = Pace.CROSSINGS / (setup.duration() * Seeking.diffusionRate(setup));
    double unit = kelvinPerUnit(setup);
    return Math.max(
        Math.min(USUAL_SWING, MOST_SCALED_SWING * unit), Math.min(hurried, MOST_IN_A_HURRY) * unit);
  }

  /** To move the front at the speed v through a layer L, the wall needs u = v L / α. */
  private static double speed(Setup setup) {
    return setup.get(SWING) / kelvinPerUnit(setup) * Seeking.diffusionRate(setup) * setup.length();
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
      double applied = now.heatInFlight() / length;
      model.read(tick, now.interfacePosition() / length, now.storedHeat() / length, applied);
      servo.noteLimit(applied);
      search.read((double) tick, sign * (now.output() - firstOutput));
      log.write((double) tick, search, model);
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
