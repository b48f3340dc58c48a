package org.stefan.controllers.internal.auto;

/**
 * Sweeps the front to and fro about the peak, and places the peak anew at each turn. The swing is
 * as wide as the noise demands, and narrows as the peak becomes certain.
 */
final class Tracker {
  private static final double LEAST_SWING = 0.004;
  private static final double MOST_SWING = 0.25;

  /** At full swing the map falls by this many deviations of the noise. */
  private static final double CONTRAST = 1.5;

  /** With less than this deviation in the peak's position, the swing narrows. */
  private static final double SURE = 0.005;

  /** After so many sweeps that show neither slope nor bend, the peak is elsewhere. */
  private static final int PATIENCE = 6;

  private static final double LEAST_READINGS = 10;

  private final Pace pace;
  private final PlantModel model;
  private final Servo servo;
  private final PeakTrack track = new PeakTrack();
  private final LocalMap map = new LocalMap();

  /** Each spans two legs, and one of them ends at each turn. */
  private final CycleFit[] fits = {new CycleFit(), new CycleFit()};

  private int legs;
  private int blankLegs;
  private double direction;
  private double swing;
  private double legStart;
  private int legReadings;

  Tracker(Pace pace, PlantModel model, Servo servo) {
    this.pace = pace;
    this.model = model;
    this.servo = servo;
  }

  void restart(double now, double peak, double reach) {
    swing = Math.max(0.02, Math.min(reach, MOST_SWING));
    track.restart(now, peak, swing);
    map.restart();
    direction = model.committed() > peak ? -1 : 1;
    legs = 0;
    blankLegs = 0;
    legStart = now;
    legReadings = 0;
    for (CycleFit fit : fits) {
      fit.restart(now, peak, 0);
    }
  }

  /** Takes in a reading, and steers. */
  void read(double now, double value) {
    for (CycleFit fit : fits) {
      fit.read(now, model.position(), value);
    }
    legReadings++;
    double edge = edge(now);
    double speed = legSpeed();
    double patience = 10 * 2 * swing / Math.min(speed, Math.max(servo.retreatSpeed(), speed / 10));
    boolean arrived = direction * (model.committed() - edge) > -0.05 * swing;
    if ((arrived && legReadings >= LEAST_READINGS / 2) || now - legStart > patience) {
      turn(now);
      edge = edge(now);
      speed = legSpeed();
    }
    // Aiming past the edge keeps the speed up to the turn.
    servo.steer(edge + direction * Math.min(swing, speed / model.rate() / 2), speed);
  }

  private double edge(double now) {
    double centre = pace.confine(track.position(now + model.lag()));
    return pace.confine(centre + direction * swing);
  }

  private double legSpeed() {
    double ticks =
        Math.max(model.hold() * LEAST_READINGS * Math.min(map.persistence(), 2), 2 * model.lag());
    return Math.min(servo.speed(), 2 * swing / ticks + Math.abs(track.velocity()));
  }

  private void turn(double now) {
    CycleFit fit = fits[legs++ % 2];
    if (legs > 1 && fit.solve()) {
      learn(now, fit);
    }
    fit.restart(now, pace.confine(track.position(now)), track.velocity());
    direction = -direction;
    legStart = now;
    legReadings = 0;
  }

  private void learn(double now, CycleFit fit) {
    map.add(fit);
    double slope = fit.coefficient(CycleFit.LINEAR);
    double slopeVariance = map.variance(fit, CycleFit.LINEAR);
    boolean sloped = slope * slope > 9 * slopeVariance;
    // The straight line through a parabola has the parabola's slope at this x.
    double middle = fit.leak(CycleFit.SQUARE, CycleFit.LINEAR) / 2;
    double step = slope / (2 * map.bend());
    if (map.peaked() && (Math.abs(step) < 2 * swing || !sloped)) {
      blankLegs = 0;
      place(fit, middle, step, slopeVariance);
      resize(wantedSwing(now));
    } else if (sloped) {
      blankLegs = 0;
      double next = fit.origin() + middle + Math.copySign(1.5 * swing, slope);
      // Against a bound there is nothing left to find, and the swing only costs.
      boolean bounded =
          pace.confine(next) != next
              && Math.abs(pace.confine(next) - model.position()) < 2.5 * swing;
      track.restart(now, pace.confine(next), swing);
      map.forgetCurvature();
      resize(bounded ? 0.8 * swing : Math.min(2 * swing, Math.max(swing, 0.1)));
    } else {
      blankLegs++;
      resize(1.3 * swing);
    }
  }

  private void place(CycleFit fit, double middle, double step, double slopeVariance) {
    double bend = map.bend();
    double expected = track.position(fit.time()) - fit.origin();
    double ofSkew =
        (fit.leak(CycleFit.CUBE, CycleFit.LINEAR) - 6 * expected * middle + 3 * expected * expected)
            / 2;
    double offCentre = expected - middle;
    double variance =
        slopeVariance / (4 * bend * bend)
            + Math.pow(sloped(step, slopeVariance, bend) ? step : offCentre, 2)
                * (map.relativeDoubt() + 0.02)
            + Math.pow(0.02 * swing, 2);
    track.observe(fit.time(), fit.origin() + middle + step, ofSkew, variance);
    double skew = fit.coefficient(CycleFit.CUBE) / bend;
    track.observeSkew(
        skew,
        map.variance(fit, CycleFit.CUBE) / (bend * bend)
            + 0.1
            + Math.pow(offCentre / swing / swing, 2));
  }

  private static boolean sloped(double step, double slopeVariance, double bend) {
    return Math.pow(2 * bend * step, 2) > 9 * slopeVariance;
  }

  private double wantedSwing(double now) {
    double deviation = Math.sqrt(track.variance(now));
    double full = Math.sqrt(CONTRAST * map.noise() * Math.sqrt(map.persistence()) / map.bend());
    return Math.max(full * Math.min(1, deviation / SURE), Math.min(2 * deviation, 0.1));
  }

  private void resize(double wanted) {
    double least = Math.max(LEAST_SWING, 2 * Math.sqrt(model.frontVariance()));
    // A slow retreat must still leave time for many sweeps.
    double most = Math.min(MOST_SWING, servo.retreatSpeed() * pace.duration() / 20);
    swing = Math.max(least, Math.min(Math.max(swing / 3, Math.min(wanted, 2 * swing)), most));
  }

  /** Returns whether the sweeps have shown nothing for so long that a survey is due. */
  boolean lost() {
    return blankLegs >= PATIENCE;
  }

  double peak(double at) {
    return pace.confine(track.position(at));
  }

  /** Returns the variance of that position. */
  double variance(double at) {
    return track.variance(at);
  }

  double swing() {
    return swing;
  }

  double noise() {
    return map.noise();
  }
}
