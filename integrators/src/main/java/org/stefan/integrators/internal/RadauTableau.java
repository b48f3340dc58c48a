package org.stefan.integrators.internal;

import java.util.Arrays;
import org.hipparchus.linear.EigenDecompositionNonSymmetric;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.stefan.api.StepBasis;

/**
 * The constants of five-stage Radau IIA, derived from its nodes. The matrix D that differentiates
 * the collocation polynomial at the stages is T Λ T⁻¹, with one real eigenvalue and two complex
 * pairs, so Newton's iteration needs three solves of the system's size.
 */
final class RadauTableau {
  static final int STAGES = 5;

  /** 0, and the zeros of the fourth derivative of x⁴ (x - 1)⁵. */
  static final StepBasis BASIS =
      new StepBasis(
          0, 0.05710419611451768, 0.27684301363812380, 0.5835904323689168, 0.8602401356562195, 1);

  /** The eigenvalues: the real one, then one of each pair. */
  static final double[] SHIFT_RE = new double[3];

  static final double[] SHIFT_IM = new double[3];

  /** T: from the real mode, then the real and imaginary part of each pair, to the stages. */
  static final StageMatrix TO_STAGES;

  static final StageMatrix TO_MODES;

  /** D: from the stages' changes to their slopes. */
  static final StageMatrix TO_SLOPES;

  /**
   * From the first five nodes, less the last, to the powers of the distance past the step's end.
   */
  static final StageMatrix TO_TAYLOR = toTaylor();

  /** The slope of each node's polynomial at the start and the end of the step. */
  static final StageRow START_SLOPE = StageRow.of(slopes(0));

  static final StageRow END_SLOPE = StageRow.of(slopes(1));

  /** The largest error within a step of length 1 whose defect at the start is 1. */
  static final double ERROR_PER_DEFECT = errorPerDefect();

  static {
    double[][] derivative = new double[STAGES][];
    Arrays.setAll(derivative, i -> Arrays.copyOfRange(slopes(BASIS.node(i + 1)), 1, STAGES + 1));
    TO_SLOPES = StageMatrix.of(derivative);
    RealMatrix matrix = MatrixUtils.createRealMatrix(derivative);
    EigenDecompositionNonSymmetric eigen = new EigenDecompositionNonSymmetric(matrix);
    RealMatrix blocks = eigen.getD();
    RealMatrix transform = MatrixUtils.createRealMatrix(STAGES, STAGES);
    int pair = 1;
    for (int i = 0; i < STAGES; i++) {
      boolean complex = i + 1 < STAGES && blocks.getEntry(i + 1, i) != 0;
      if (complex) {
        SHIFT_RE[pair] = blocks.getEntry(i, i);
        SHIFT_IM[pair] = blocks.getEntry(i + 1, i);
        transform.setColumn(2 * pair - 1, eigen.getV().getColumn(i));
        transform.setColumn(2 * pair, eigen.getV().getColumn(++i));
        pair++;
      } else {
        SHIFT_RE[0] = blocks.getEntry(i, i);
        transform.setColumn(0, eigen.getV().getColumn(i));
      }
    }
    TO_STAGES = StageMatrix.of(transform.getData());
    TO_MODES = StageMatrix.of(new LUDecomposition(transform).getSolver().getInverse().getData());
  }

  private RadauTableau() {}

  private static StageMatrix toTaylor() {
    RealMatrix powers = MatrixUtils.createRealMatrix(STAGES, STAGES);
    for (int node = 0; node < STAGES; node++) {
      for (int power = 1; power <= STAGES; power++) {
        powers.setEntry(node, power - 1, Math.pow(BASIS.node(node) - 1, power));
      }
    }
    return StageMatrix.of(new LUDecomposition(powers).getSolver().getInverse().getData());
  }

  /** In product form, which keeps more digits than the powers would. */
  private static double[] slopes(double fraction) {
    double[] slopes = new double[STAGES + 1];
    for (int node = 0; node <= STAGES; node++) {
      double value = 1;
      for (int other = 0; other <= STAGES; other++) {
        if (other != node) {
          double gap = BASIS.node(node) - BASIS.node(other);
          slopes[node] = (slopes[node] * (fraction - BASIS.node(other)) + value) / gap;
          value *= (fraction - BASIS.node(other)) / gap;
        }
      }
    }
    return slopes;
  }

  /** The defect vanishes at the stages, so it has the shape of node 0's polynomial. */
  private static double errorPerDefect() {
    double largest = 0;
    for (int stage = 1; stage <= STAGES; stage++) {
      double integral = 0;
      for (int power = 0; power <= STAGES; power++) {
        integral +=
            BASIS.coefficient(0, power) * Math.pow(BASIS.node(stage), power + 1) / (power + 1);
      }
      largest = Math.max(largest, Math.abs(integral));
    }
    return largest;
  }
}
