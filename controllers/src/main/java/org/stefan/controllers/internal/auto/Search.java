package org.stefan.controllers.internal.auto;

/** Decides what the front is to do next: survey, track, climb or rest. */
final class Search {
  /** What the law is doing. */
  enum Stage {
    /** Asks for a trace of cooling, to see whether the actuator gives it. */
    TESTING,
    CLIMBING,
    SURVEYING,
    TRACKING,
    RESTING
  }

  private static final int TEST_READINGS = 3;
  private static final double TEST_FLUX = 5e-4;

  /** A survey overshoots, so it needs a front that could go back this far in a run. */
  private static final double NEEDED_RETREAT = 0.5;

  /** In this last share of the run, what a sweep teaches is seldom worth its cost. */
  private static final double LAST_SHARE = 0.1;

  /** It rests there unless a drift would then cost more than this share of the swing. */
  private static final double BEARABLE = 0.1;

  private final Pace pace;
  private final PlantModel model;
  private final Servo servo;
  private final Survey survey;
  private final Tracker tracker;
  private final Climb climb;
  private Stage stage = Stage.TESTING;
  private int tests;
  private double lastProgress;
  private double lastPlace;

  Search(Pace pace, PlantModel model, Servo servo, boolean wholeBar) {
    this.pace = pace;
    this.model = model;
    this.servo = servo;
    survey = new Survey(pace, wholeBar);
    tracker = new Tracker(pace, model, servo);
    climb = new Climb(model, servo);
  }

  /** Takes in y, once the model has read the rest, and steers. */
  void read(double now, double value) {
    switch (stage) {
      case TESTING -> test(now);
      case CLIMBING -> {
        climb.read(value);
        if (canRetreat() && now < pace.duration() / 2) {
          startSurvey(now);
        }
      }
      case SURVEYING -> survey(now, value);
      case TRACKING -> track(now, value);
      case RESTING -> servo.steer(tracker.peak(now + model.lag() + 1 / model.rate()), 1);
    }
  }

  private void test(double now) {
    if (tests == 0
        && (model.position() < pace.lowest() / 2 || (servo.excess() > 0 && canRetreat()))) {
      servo.steer(servo.excess() > 0 ? pace.highest() : pace.lowest(), 1);
    } else if (tests++ < TEST_READINGS) {
      servo.send(-Math.min(TEST_FLUX, servo.speed()) / model.hold());
    } else if (canRetreat()) {
      startSurvey(now);
    } else {
      stage = Stage.CLIMBING;
    }
  }

  private boolean canRetreat() {
    return servo.retreatSpeed() * pace.duration() > NEEDED_RETREAT;
  }

  private void startSurvey(double now) {
    stage = Stage.SURVEYING;
    survey.restart(model.position());
    lastProgress = now;
    servo.steer(survey.target(), surveySpeed());
  }

  private void survey(double now, double value) {
    survey.read(model.position(), value);
    if (Math.abs(model.position() - lastPlace) > 0.02) {
      lastPlace = model.position();
      lastProgress = now;
    } else if (now - lastProgress > Math.max(pace.duration() / 20, 10 * model.lag())) {
      survey.giveUpSide();
      lastProgress = now;
    }
    if (survey.done() || timeToStop(now, survey.peak())) {
      stage = Stage.TRACKING;
      tracker.restart(now, survey.peak(), survey.reach());
    }
    servo.steer(survey.target(), surveySpeed());
  }

  /** New ground is crossed more slowly, for more readings and less overshoot. */
  private double surveySpeed() {
    return survey.knows(model.committed()) ? servo.speed() : servo.slowly(0.5, 8);
  }

  private void track(double now, double value) {
    tracker.read(now, value);
    double end = pace.duration();
    if (timeToStop(now, tracker.peak(now)) || (now > (1 - LAST_SHARE) * end && knowsEnough(now))) {
      stage = Stage.RESTING;
    } else if (tracker.lost() && now < (1 - 2 * LAST_SHARE) * end) {
      startSurvey(now);
    }
  }

  private boolean knowsEnough(double now) {
    double present = tracker.variance(now);
    double bearable = Math.max(Math.pow(BEARABLE * tracker.swing(), 2), 2 * present);
    return tracker.variance(pace.duration()) < present + bearable;
  }

  /** Returns whether there is just the time left to come to rest at a place. */
  private boolean timeToStop(double now, double place) {
    double way = place - model.committed();
    double speed = way > 0 ? servo.speed() : servo.retreatSpeed();
    double needed = Math.abs(way) / speed + 2 * model.lag() + 5 / model.rate();
    return pace.duration() - now < Math.min(needed, pace.duration() / 3);
  }

  Stage stage() {
    return stage;
  }

  /** Returns the best guess of the peak's position. */
  double peak(double now) {
    return switch (stage) {
      case TESTING -> model.position();
      case CLIMBING -> climb.peak();
      case SURVEYING -> survey.peak();
      case TRACKING, RESTING -> tracker.peak(now);
    };
  }

  Tracker tracker() {
    return tracker;
  }
}
