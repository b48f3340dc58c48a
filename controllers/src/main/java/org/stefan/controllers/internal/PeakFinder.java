package org.stefan.controllers.internal;

import org.stefan.api.Saveable;

/**
 * Judges from readings along the way how far it is safe to go on towards a maximum. No one length
 * of memory suits every width of peak and level of noise, so it runs {@link TrendFilter}s of many,
 * and weighs each by how well it has predicted. Distances are shares of the bar.
 */
public final class PeakFinder implements Saveable {
  private static final int REACHES = 13;
  private static final double SHORTEST_REACH = 0.002;
  private static final double REACH_RATIO = 1.8;
  private static final double[] PRIORS = {1, 1e2, 1e4, 1e6};

  /** The distance over which a filter's record is forgotten. */
  private static final double MEMORY = 0.3;

  /** The same, once that record overstates the noise, as it does on the way to a flat top. */
  private static final double SHORT_MEMORY = 0.002;

  private static final double NEGLIGIBLE_SCORE = Math.log(1e-3);

  /** How sure it must be of a rise to go faster than a creep, and of a fall to give up. */
  private static final double SURE = 0.95;

  /** The longest step on even odds. Once a top has seemed nearer, it regrows only with distance. */
  private static final double MOST_CREEP = 0.01;

  private static final double LEAST_CREEP = 0.002;

  /** It does not stop while the map may still rise this far ahead, at a share of its steepest. */
  private static final double BEYOND = 0.04;

  private static final double SHARE_OF_STEEPEST = 0.2;

  /** So much of a variance in s comes from the jumps of the flux, without any noise. */
  private static final double KINKS = 1e-10;

  private final TrendFilter[] filters = new TrendFilter[REACHES * PRIORS.length];
  private final double[] weights = new double[filters.length];
  private int best;
  private int observations;
  private double anchor;
  private double travelled;
  private double creep = MOST_CREEP;

  /** The steepest slope that noise cannot explain, or 0 while the map looks flat. */
  private double steepest;

  public PeakFinder() {
    for (int i = 0; i < filters.length; i++) {
      int rung = i / PRIORS.length;
      filters[i] =
          new TrendFilter(SHORTEST_REACH * Math.pow(REACH_RATIO, rung), PRIORS[i % PRIORS.length]);
    }
  }

  /** Returns the farthest position read so far. */
  public double anchor() {
    return anchor;
  }

  /** Takes in the mean of some readings. Values count from the first reading. */
  public void observe(double position, double value, int readings, double positionVariance) {
    // Noise in s acts as noise in y, but fades with the slope, and a fit would take that for
    // detail.
    double floor = steepest * steepest * Math.max(0, positionVariance - KINKS) / 4;
    double advance = observations == 0 ? 0 : Math.max(0, position - anchor);
    anchor = observations == 0 ? position : Math.max(anchor, position);
    travelled += advance;
    creep = Math.min(MOST_CREEP, creep + advance / 2);
    observations++;
    double kept = Math.exp(-advance / (filters[best].errorsHaveShrunk() ? SHORT_MEMORY : MEMORY));
    best = 0;
    for (int i = 0; i < filters.length; i++) {
      filters[i].advance(advance, kept);
      filters[i].observe(position - anchor, value, readings, floor);
      weights[i] = filters[i].score();
      best = weights[i] > weights[best] ? i : best;
    }
    weigh(weights[best]);
    if (observations > 10 && travelled > 0) {
      noteClimb(filters[best]);
    }
  }

  private void noteClimb(TrendFilter filter) {
    // The noise level is itself a guess at first, which widens the margin as Student's t does.
    double margin = 4 + 20.0 / observations;
    double here = filter.slope(0) - margin * filter.slopeDeviation(0);
    steepest = Math.max(steepest, Math.max(here, filter.valueLess(2 * margin) / travelled));
  }

  private void weigh(double bestScore) {
    double total = 0;
    for (int i = 0; i < weights.length; i++) {
      double lag = weights[i] - bestScore;
      weights[i] = lag > NEGLIGIBLE_SCORE ? Math.exp(lag) : 0;
      total += weights[i];
    }
    for (int i = 0; i < weights.length; i++) {
      weights[i] /= total;
    }
  }

  /** Returns how far past the anchor to aim: 0 to stop, and at most the longest step. */
  public double step(double longest) {
    double likely = riseEnds(0.5, 0, longest);
    double possible = riseEnds(1 - SURE, SHARE_OF_STEEPEST * steepest, longest + BEYOND) - BEYOND;
    double step = Math.max(likely, possible);
    // Going slowly gathers more readings, but would never cross a plain that shows only noise.
    if (steepest == 0) {
      return step;
    }
    creep = Math.max(LEAST_CREEP, Math.min(creep, step));
    return Math.min(step, Math.max(creep, riseEnds(SURE, 0, longest)));
  }

  /** Returns the first distance, up to a limit, at which a slope is less likely than the odds. */
  private double riseEnds(double odds, double slope, double limit) {
    double low = 0;
    double high = 0;
    for (int quarter = 1; chanceOfSteeper(slope, high) >= odds; quarter++) {
      if (quarter > 4) {
        return limit;
      }
      low = high;
      high = limit * quarter / 4;
    }
    while (high - low > 1e-3 * limit) {
      double middle = (low + high) / 2;
      if (chanceOfSteeper(slope, middle) < odds) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return low;
  }

  private double chanceOfSteeper(double slope, double ahead) {
    double chance = 0;
    for (int i = 0; i < filters.length; i++) {
      if (weights[i] > 0) {
        double deviation = filters[i].slopeDeviation(ahead) + Double.MIN_NORMAL;
        // The logistic curve is the normal distribution with heavier tails.
        chance += weights[i] / (1 + Math.exp(1.6 * (slope - filters[i].slope(ahead)) / deviation));
      }
    }
    return chance;
  }
}
