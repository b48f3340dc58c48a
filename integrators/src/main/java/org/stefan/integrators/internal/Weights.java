package org.stefan.integrators.internal;

import java.util.Arrays;
import org.stefan.api.Equations;
import org.stefan.api.internal.TunedBlock;

/** For each state, 1 / the change that is as large as the tolerance allows in the present step. */
final class Weights {
  /** A state that has outgrown its scale is held no closer than this share of itself: round-off. */
  private static final double FINEST_OF_ITSELF = 1e-11;

  /** Keeps the square of a weight finite. */
  private static final double LEAST_SIZE = 1e-100;

  final double tolerance;

  /** Zero for a state without a scale, whose error is left to show in the others. */
  final double[] ofError;

  /**
   * The same, but with such a state of a part held to its largest size so far. It can take many
   * steps for a bad guess of it to show elsewhere.
   */
  final double[] ofGuess;

  private final Equations equations;
  private final double[] largest;
  private final int endOfPlant;

  Weights(Equations equations, double tolerance) {
    this.equations = equations;
    this.tolerance = tolerance;
    endOfPlant = equations.whole() instanceof TunedBlock tuned ? tuned.endOfPlant() : 0;
    ofError = new double[equations.whole().to()];
    ofGuess = new double[ofError.length];
    largest = new double[ofError.length];
    Arrays.fill(largest, LEAST_SIZE);
  }

  void update(double[] state) {
    equations.errorScales(state, ofError);
    double finest = Math.min(tolerance, FINEST_OF_ITSELF);
    for (int i = 0; i < ofError.length; i++) {
      double size = Math.abs(state[i]);
      double asked = tolerance * ofError[i];
      if (asked == Double.POSITIVE_INFINITY) {
        largest[i] = size > largest[i] ? size : largest[i];
        ofError[i] = 0;
        ofGuess[i] = i < endOfPlant ? 0 : 1 / (tolerance * largest[i]);
      } else {
        ofError[i] = 1 / (finest * size > asked ? finest * size : asked);
        ofGuess[i] = ofError[i];
      }
    }
  }
}
