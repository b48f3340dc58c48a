package org.stefan.controllers.internal.auto;

/**
 * Moves the front to where it is told: the setpoint law with a limit on its speed. A Kalman filter
 * on E' = gain · v(t - D) - loss learns the loss and the actuator's true gain, from the flux that
 * was let through rather than that which was asked for.
 */
final class Servo {
  private static final int ENERGY = 0;
  private static final int LOSS = 1;
  private static final int GAIN = 2;

  /** So much of an error in E is put down to the model, even if s is read without noise. */
  private static final double MODEL_ERROR = 0.003;

  /** Noise in s above this is worth filtering. */
  private static final double SLIGHT_NOISE = 0.001;

  private static final double NOISE_MEMORY = 200;
  private static final double STORED_HEAT_ERROR = 0.3;
  private static final double LEAST_GAIN = 0.4;
  private static final double MOST_GAIN = 10;

  /** The most that a wrong melting point is taken to add to the stored heat at once. */
  private static final double MOST_BIAS = 0.02;

  private final Pace pace;
  private final Kalman filter = new Kalman();

  /** All the heat sent up to each of the last ticks, as a ring. */
  private final double[] sent;

  private long tick;
  private long readings;
  private double hold = 1;
  private double lastEnergy;
  private double lastStored;
  private double lastMismatch;
  private double noiseVariance;
  private double bias;
  private double position;
  private double committed;
  private double command;
  private double commandBefore;

  /** The lowest command that the actuator has been seen to stop at. */
  private double floor = Double.NEGATIVE_INFINITY;

  Servo(Pace pace) {
    this.pace = pace;
    sent = new double[(int) Math.min(pace.delay(), pace.duration()) + 3];
  }

  /** Takes in s, the stored heat, and the mean command let through since the last reading. */
  void read(long now, double front, double stored, double applied) {
    double energy = front + stored;
    double arriving = 0;
    if (readings++ == 0) {
      filter.mean[ENERGY] = energy;
      filter.mean[GAIN] = 1;
      filter.doubt(MODEL_ERROR, pace.speed() / 2, 0.2);
    } else {
      double gap = (double) (now - tick);
      double before = delivered();
      for (; tick < now; tick++) {
        sent[slot(tick + 1)] = sent[slot(tick)] + applied;
      }
      hold = Math.max(gap, 0.9 * hold);
      arriving = (delivered() - before) / gap;
      noteLimit(applied);
      noteNoise(energy - lastEnergy - gap * (gain() * arriving - loss()));
      estimate(gap, arriving, energy, stored - lastStored);
    }
    lastEnergy = energy;
    lastStored = stored;
    double filtered = noiseVariance / (noiseVariance + SLIGHT_NOISE * SLIGHT_NOISE);
    position = front - filtered * (energy - filter.mean[ENERGY]);
    // A steady flux v keeps the heat v s²/2α in the layer. What else stays there never melts.
    double layerLag = position * position * pace.diffusion() / 2;
    double unexplained = stored - gain() * arriving * layerLag - bias;
    bias += hold * rate() / 4 * Math.max(-MOST_BIAS, Math.min(unexplained, MOST_BIAS));
    committed =
        position
            + stored
            - bias
            + gain() * (sent[slot(tick)] - delivered())
            - loss() * (pace.delay() + layerLag);
  }

  private void estimate(double gap, double arriving, double energy, double storedChange) {
    double bandwidth = rate() / 3;
    filter.advance(-gap, gap * arriving);
    filter.covariance[ENERGY][ENERGY] += Math.pow(STORED_HEAT_ERROR * storedChange, 2);
    filter.covariance[LOSS][LOSS] += Math.pow(gap * bandwidth * bandwidth * MODEL_ERROR, 2);
    filter.covariance[GAIN][GAIN] += Math.abs(gap * (arriving - loss())) * 0.02;
    filter.observe(1, 0, energy, MODEL_ERROR * MODEL_ERROR + noiseVariance);
    filter.mean[GAIN] = Math.max(LEAST_GAIN, Math.min(gain(), MOST_GAIN));
  }

  /** White noise of variance σ² gives second differences of variance 6σ². */
  private void noteNoise(double mismatch) {
    if (readings > 2) {
      double weight = 1 / Math.min((double) readings - 2, NOISE_MEMORY);
      noiseVariance += weight * (Math.pow(mismatch - lastMismatch, 2) / 6 - noiseVariance);
    }
    lastMismatch = mismatch;
  }

  /** A held actuator may still be on the command before the last. */
  private void noteLimit(double applied) {
    double asked = Math.max(command, commandBefore);
    if (applied > asked + 0.3 * Math.abs(asked) + 1e-9 * pace.speed() && asked < 0) {
      floor = applied;
    }
    floor = applied < floor ? applied : floor;
  }

  private int slot(long at) {
    return (int) (at % sent.length);
  }

  private double delivered() {
    double then = (double) tick - pace.delay();
    if (then <= 0) {
      return 0;
    }
    long whole = (long) Math.ceil(then) - 1;
    return sent[slot(whole)]
        + (then - (double) whole) * (sent[slot(whole + 1)] - sent[slot(whole)]);
  }

  /** Returns the share of a gap that is closed in a tick. It bears a delay that is told wrong. */
  double rate() {
    return 1 / (0.7 * pace.delay() + 0.3 * pace.diffusion() + 3 * hold);
  }

  /** Returns the ticks between readings: more than one where the sensors are held. */
  double hold() {
    return hold;
  }

  double speed() {
    return Math.min(pace.speed(), 0.02 / hold);
  }

  /** Aims at a position, no faster than a speed unless the front is about to leave its bounds. */
  void steer(double target, double speed) {
    double excess = committed - pace.confine(committed);
    double net = rate() * (pace.confine(target) - committed);
    double limit = Math.max(Math.min(speed, speed()), 2 * rate() * excess);
    send((loss() + Math.max(-limit, Math.min(net, limit))) / gain());
  }

  void send(double next) {
    commandBefore = command;
    command = next;
  }

  double command() {
    return command;
  }

  /** Returns how fast the front can surely be moved back, by cooling or by its loss. */
  double retreatSpeed() {
    double sureLoss = loss() - 3 * Math.sqrt(filter.covariance[LOSS][LOSS]);
    return Math.max(0, Math.min(speed(), Math.max(0, sureLoss) - gain() * floor));
  }

  /** Returns s, with less noise. */
  double position() {
    return position;
  }

  /** Returns where the front would stop if from now on only the loss were made up. */
  double committed() {
    return committed;
  }

  double loss() {
    return filter.mean[LOSS];
  }

  /** Returns the variance of a reading of s. */
  double noiseVariance() {
    return noiseVariance;
  }

  private double gain() {
    return filter.mean[GAIN];
  }
}
