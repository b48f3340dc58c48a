package org.stefan.controllers.internal.auto;

/**
 * What the law has learnt of the plant: its loss, its actuator's gain and delay, and the noise of
 * its sensors. It counts the flux that was let through, not that which was asked for. The delay is
 * the one that it was told, until a filter with another has clearly predicted better.
 */
final class PlantModel {
  private static final int GUESSES = 13;
  private static final double GUESS_RATIO = Math.sqrt(2);

  /** By so much, and by a tenth, another delay's misfit must be smaller. */
  private static final double EVIDENCE = 30;

  /** Noise above this is worth filtering. */
  private static final double SLIGHT_NOISE = 0.001;

  private static final double NOISE_MEMORY = 200;

  /** The most that a wrong melting point is taken to add to the stored heat at once. */
  private static final double MOST_BIAS = 0.02;

  private final Pace pace;
  private final EnergyFilter[] filters = new EnergyFilter[GUESSES];
  private EnergyFilter best;

  /** All the heat sent up to each of the last ticks, as a ring. */
  private final double[] sent;

  private long tick;
  private long readings;
  private double hold = 1;
  private double lastFront;
  private double lastStored;
  private double lastMove;
  private double lastMismatch;

  // Of the noise in E, and of the part of it that s has too.
  private double energyVariance;
  private double frontVariance;

  private double bias;
  private double position;
  private double committed;

  PlantModel(Pace pace) {
    this.pace = pace;
    double shortest = Math.max(pace.delay(), pace.diffusion() / 2) / 6;
    best = new EnergyFilter(pace.delay());
    filters[0] = best;
    for (int i = 1; i < GUESSES; i++) {
      filters[i] = new EnergyFilter(shortest * Math.pow(GUESS_RATIO, i - 1));
    }
    sent = new double[(int) Math.min(filters[GUESSES - 1].delay, pace.duration()) + 3];
  }

  /** Takes in s, the stored heat, and the mean command let through since the last reading. */
  void read(long now, double front, double stored, double applied) {
    double energy = front + stored;
    if (readings++ == 0) {
      for (EnergyFilter filter : filters) {
        filter.start(energy, pace.speed() / 2);
      }
    } else {
      update(now, front, stored, applied);
    }
    lastFront = front;
    lastStored = stored;
    double error = (energy - best.energy()) / (energyVariance + SLIGHT_NOISE * SLIGHT_NOISE);
    position = front - frontVariance() * error;
    double smooth = energy - energyVariance * error;
    // A steady flux v keeps the heat v s²/2α in the layer. What else stays there never melts.
    double layerLag = position * position * pace.diffusion() / 2;
    double unexplained = smooth - position - best.flux() * layerLag - bias;
    bias += hold * rate() / 4 * Math.max(-MOST_BIAS, Math.min(unexplained, MOST_BIAS));
    double inFlight = gain() * (sent[slot(tick)] - best.delivered());
    committed = smooth - bias + inFlight - loss() * (delay() + layerLag);
  }

  private void update(long now, double front, double stored, double applied) {
    double gap = (double) (now - tick);
    for (; tick < now; tick++) {
      sent[slot(tick + 1)] = sent[slot(tick)] + applied;
    }
    hold = Math.max(gap, 0.9 * hold);
    // Only a change beyond the noise shows heat that a wrong heat capacity would miscount.
    double storedNoise = Math.sqrt(2 * (energyVariance - frontVariance()));
    double storedChange = Math.max(0, Math.abs(stored - lastStored) - 3 * storedNoise);
    for (EnergyFilter filter : filters) {
      filter.advance(gap, sentUntil((double) tick - filter.delay), storedChange, rate() / 2);
    }
    double move = front - lastFront;
    noteNoise(move, move + stored - lastStored - gap * (best.flux() - loss()));
    EnergyFilter rival = best;
    for (EnergyFilter filter : filters) {
      filter.observe(front + stored, energyVariance);
      rival = filter.misfit() < rival.misfit() ? filter : rival;
    }
    best = rival.misfit() < 0.9 * best.misfit() - EVIDENCE ? rival : best;
  }

  /** White noise of variance σ² gives second differences of variance 6σ². */
  private void noteNoise(double move, double mismatch) {
    if (readings > 2) {
      double weight = 1 / Math.min((double) readings - 2, NOISE_MEMORY);
      double change = mismatch - lastMismatch;
      energyVariance += weight * (change * change / 6 - energyVariance);
      frontVariance += weight * (change * (move - lastMove) / 6 - frontVariance);
    }
    lastMove = move;
    lastMismatch = mismatch;
  }

  private int slot(long at) {
    return (int) (at % sent.length);
  }

  private double sentUntil(double then) {
    if (then <= 0) {
      return 0;
    }
    long whole = (long) Math.ceil(then) - 1;
    double before = sent[slot(whole)];
    return before + (then - (double) whole) * (sent[slot(whole + 1)] - before);
  }

  /** Returns the share of a gap that can be closed in a tick, even if the delay is somewhat off. */
  double rate() {
    return 1 / (0.7 * delay() + 0.3 * pace.diffusion() + 3 * hold);
  }

  /** Returns about how long the front takes to follow a command. */
  double lag() {
    return delay() + pace.diffusion() / 2;
  }

  double delay() {
    return best.delay;
  }

  /** Returns the ticks between readings: more than one where the sensors are held. */
  double hold() {
    return hold;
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
    return best.loss();
  }

  /** Returns a loss that the true one hardly falls short of. */
  double sureLoss() {
    return Math.max(0, loss() - 3 * best.lossDeviation());
  }

  double gain() {
    return best.gain();
  }

  /** Returns the variance of a reading of s. */
  double frontVariance() {
    return Math.max(0, Math.min(frontVariance, energyVariance));
  }
}
