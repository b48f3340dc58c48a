package org.stefan.controllers.internal.auto;

/** Moves the front to where it is told: the setpoint law, with a limit on its speed. */
final class Servo {
  /** At most this share of the bar is in flight, so that an error in the model costs little. */
  private static final double MOST_IN_FLIGHT = 0.06;

  /** The same, in a run that is too short for that. */
  private static final double MOST_IN_A_HURRY = 0.2;

  private static final double MOST_PER_READING = 0.02;

  /** With so much more heat than the bounds allow, it cools as hard as it takes. */
  private static final double EMERGENCY = 0.03;

  private final Pace pace;
  private final PlantModel model;
  private double command;
  private double commandBefore;

  /** The lowest command that the actuator has been seen to stop at. */
  private double floor = Double.NEGATIVE_INFINITY;

  Servo(Pace pace, PlantModel model) {
    this.pace = pace;
    this.model = model;
  }

  /** Takes in what the actuator let through. A held one may still be on the command before last. */
  void noteLimit(double applied) {
    double asked = Math.max(command, commandBefore);
    if (applied < floor || (asked < 0 && applied > 0.7 * asked)) {
      floor = applied;
    }
  }

  /** Returns the most by which the front is moved in a tick. */
  double speed() {
    double hurried = Math.min(Pace.CROSSINGS / pace.duration(), MOST_IN_A_HURRY / model.delay());
    double byDelay = Math.max(MOST_IN_FLIGHT / model.delay(), hurried);
    return Math.min(Math.min(pace.speed(), byDelay), MOST_PER_READING / model.hold());
  }

  /** Returns a share of that speed, or all of it that is needed to cross the bar so often. */
  double slowly(double share, double crossings) {
    return Math.min(speed(), Math.max(share * speed(), crossings / pace.duration()));
  }

  /** Returns how fast the front can surely be moved back, by cooling or by its loss. */
  double retreatSpeed() {
    return Math.max(0, Math.min(speed(), model.sureLoss() - model.gain() * floor));
  }

  /** Aims at a position, no faster than a speed unless the front is about to leave the bar. */
  void steer(double target, double speed) {
    double limit = Math.min(speed, speed());
    double net = model.rate() * (pace.confine(target) - model.committed());
    net = Math.max(-limit, Math.min(net, limit));
    if (excess() > 0) {
      net -= Math.min(4 * model.rate(), 0.5 / model.hold()) * excess();
    }
    send((model.loss() + net) / model.gain());
  }

  /** Returns by how much the heat sent is dangerously more than the bounds allow. */
  double excess() {
    return model.committed() - pace.highest() - EMERGENCY;
  }

  void send(double next) {
    commandBefore = command;
    command = next;
  }

  double command() {
    return command;
  }
}
