package org.stefan.integrators.internal;

import static org.stefan.integrators.internal.RadauTableau.STAGES;

import org.stefan.api.Step;

/**
 * One step of a {@link Timetable}, with the changes of its stages in the last five periods. Those
 * drift slowly, so a polynomial across the periods foretells the next.
 */
final class RecurringStep {
  /** By the polynomial's degree, the weights of the periods from the latest back. */
  private static final double[][] WEIGHTS = {
    {1, 0, 0, 0, 0}, {2, -1, 0, 0, 0}, {3, -3, 1, 0, 0}, {4, -6, 4, -1, 0}, {5, -10, 10, -5, 1}
  };

  /** A degree that misses by less than this share of the tolerance is kept. */
  private static final double GOOD_GUESS = 0.01;

  /** Counts from 1, in no order. */
  final int number;

  /** From the start of the timetable's period, in s. */
  double start;

  double end;

  /** Its length over the one that would last have suited it. */
  double load;

  private final int size;
  private double[] latest;
  private double[] second;
  private double[] third;
  private double[] fourth;
  private double[] oldest;
  private int known;
  private int degree;
  private boolean guessedWell;

  /** How far the best polynomial would have been off in the last period, squared. */
  private double miss;

  /** The same of the step before, extended, when that was last tried. */
  private double missOfExtension;

  RecurringStep(int number, int size) {
    this.number = number;
    this.size = size;
    latest = new double[STAGES * size];
    second = new double[STAGES * size];
    third = new double[STAGES * size];
    fourth = new double[STAGES * size];
    oldest = new double[STAGES * size];
  }

  /** Gives it a new place, and with that no past. */
  void place(double start, double end, double load) {
    this.start = start;
    this.end = end;
    this.load = load;
    known = 0;
  }

  /** Returns whether its past promises a better guess than the step before would give. */
  boolean foretells() {
    return known > 1 && miss < missOfExtension;
  }

  /** Notes how far the guess was off, over the tolerance, and whether it was this one's own. */
  void missedBy(double size, boolean own) {
    guessedWell = own && size < GOOD_GUESS;
    missOfExtension = own ? missOfExtension : size * size;
  }

  void guess(Step step) {
    double[] first = step.state(0);
    double a = WEIGHTS[degree][0];
    double b = WEIGHTS[degree][1];
    double c = WEIGHTS[degree][2];
    double d = WEIGHTS[degree][3];
    double e = WEIGHTS[degree][4];
    for (int stage = 0; stage < STAGES; stage++) {
      double[] state = step.state(stage + 1);
      for (int i = 0, at = stage * size; i < size; i++, at++) {
        state[i] =
            first[i]
                + ((a * latest[at] + b * second[at])
                    + (c * third[at] + d * fourth[at])
                    + e * oldest[at]);
      }
    }
  }

  void remember(Step step, double[] weights) {
    if (!guessedWell || known < WEIGHTS.length) {
      chooseDegree(step, weights);
    }
    double[] first = step.state(0);
    double[] changes = oldest;
    for (int stage = 0; stage < STAGES; stage++) {
      double[] state = step.state(stage + 1);
      for (int i = 0, at = stage * size; i < size; i++, at++) {
        changes[at] = state[i] - first[i];
      }
    }
    oldest = fourth;
    fourth = third;
    third = second;
    second = latest;
    latest = changes;
    known = Math.min(WEIGHTS.length, known + 1);
  }

  /** Takes the degree that would have foretold the end of this step best. */
  private void chooseDegree(Step step, double[] weights) {
    double constant = 0;
    double linear = 0;
    double quadratic = 0;
    double cubic = 0;
    double quartic = 0;
    for (int i = 0, at = (STAGES - 1) * size; i < size; i++, at++) {
      double change = step.state(STAGES)[i] - step.state(0)[i];
      double weight = weights[i];
      constant += square(weight * (change - latest[at]));
      linear += square(weight * (change - 2 * latest[at] + second[at]));
      quadratic += square(weight * (change - 3 * (latest[at] - second[at]) - third[at]));
      cubic +=
          square(weight * (change - 4 * (latest[at] + third[at]) + 6 * second[at] + fourth[at]));
      quartic +=
          square(
              weight
                  * (change
                      - 5 * (latest[at] - fourth[at])
                      + 10 * (second[at] - third[at])
                      - oldest[at]));
    }
    degree = 0;
    miss = constant;
    consider(1, linear);
    consider(2, quadratic);
    consider(3, cubic);
    consider(4, quartic);
    // While the past is still short, each new degree is worth a try.
    degree += degree + 1 == known && known < WEIGHTS.length ? 1 : 0;
  }

  private void consider(int other, double itsMiss) {
    if (other < known && itsMiss < miss) {
      degree = other;
      miss = itsMiss;
    }
  }

  private static double square(double value) {
    return value * value;
  }
}
