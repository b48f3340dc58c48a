package org.stefan.results.internal.tune;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.stefan.api.Numbers;

/** How well the measured rows fix each value: the covariance σ² (JᵀJ)⁻¹ of the linearised fit. */
final class Uncertainty {
  /** A key whose whole range moves the run by less than this share of the record has no effect. */
  private static final double UNFELT = 1e-4;

  /** Slopes that differ in direction by less than this are the same but for the runs' errors. */
  private static final double PARALLEL = 1e-3;

  private static final double TANGLED = 0.95;
  private static final double LOOSE = 0.1;

  /** Of each key, or infinity if the rows do not fix it. */
  final Map<String, Double> errors = new LinkedHashMap<>();

  final double[][] correlations;
  final List<String> warnings = new ArrayList<>();
  private final List<FreeKey> keys;
  private final boolean[] loose;

  Uncertainty(Trials trials, FitGoal goal, Trial best) {
    keys = trials.space.keys;
    int size = keys.size();
    double[] point = trials.space.point(best.values());
    double[] residuals = best.marks().get(0).residuals();
    RealMatrix slopes = Descent.slopes(trials.space, point, goal.weights(best), trials::afterwards);
    double[] lengths = new double[size];
    for (int i = 0; i < size; i++) {
      RealVector column = slopes.getColumnVector(i);
      boolean felt =
          goal.quantities.stream()
              .anyMatch(
                  one ->
                      one.misfit(column.toArray()) * one.scatter(residuals) > UNFELT * one.spread);
      lengths[i] = felt ? column.getNorm() : 0;
      slopes.setColumnVector(i, column.mapMultiply(felt ? 1 / lengths[i] : 0));
    }
    RealMatrix inverse = inverseOfGram(slopes);
    double perFreedom = (double) goal.rows / (goal.rows - size);
    correlations = new double[size][size];
    loose = new boolean[size];
    for (int i = 0; i < size; i++) {
      double inflation = inverse.getEntry(i, i);
      boolean fixed = lengths[i] > 0 && inflation < 1 / (PARALLEL * PARALLEL);
      double error =
          fixed
              ? keys.get(i).slope(point[i]) * Math.sqrt(perFreedom * inflation) / lengths[i]
              : Double.POSITIVE_INFINITY;
      errors.put(keys.get(i).key(), error);
      loose[i] = error > LOOSE * Math.abs(best.values().get(i));
      for (int j = 0; j < size; j++) {
        correlations[i][j] = inverse.getEntry(i, j) / Math.sqrt(inflation * inverse.getEntry(j, j));
      }
    }
    warnOfKeys(lengths);
    goal.quantities.forEach(one -> warnOfPattern(one, residuals));
  }

  private static RealMatrix inverseOfGram(RealMatrix slopes) {
    SingularValueDecomposition parts = new SingularValueDecomposition(slopes);
    double[] values = parts.getSingularValues();
    double[] inverse =
        IntStream.range(0, values.length)
            .mapToDouble(k -> Math.pow(Math.max(values[k], 1e-6), -2))
            .toArray();
    return parts
        .getV()
        .multiply(MatrixUtils.createRealDiagonalMatrix(inverse))
        .multiply(parts.getVT());
  }

  private void warnOfKeys(double[] lengths) {
    for (int i = 0; i < keys.size(); i++) {
      String key = keys.get(i).key();
      boolean paired = false;
      for (int j = 0; j < keys.size(); j++) {
        boolean tangled =
            j != i && (loose[i] || loose[j]) && Math.abs(correlations[i][j]) > TANGLED;
        paired |= tangled;
        if (tangled && j > i) {
          warnings.add(
              "the data cannot tell %s and %s apart (correlation %s): fix one with --set, or measure more"
                  .formatted(key, keys.get(j).key(), Numbers.brief(correlations[i][j])));
        }
      }
      if (lengths[i] == 0) {
        warnings.add("the data say nothing of " + key + ": it does not change what was measured");
      } else if (!paired && Double.isInfinite(errors.getOrDefault(key, 0.0))) {
        warnings.add("the data cannot tell " + key + " apart from a mix of the other keys");
      }
    }
  }

  /** Independent errors give a persistence of 0, with a deviation of 1/√n. */
  private void warnOfPattern(Rows one, double[] residuals) {
    if (one.misfit(residuals) > UNFELT * one.spread
        && one.persistence(residuals) > Math.max(0.3, 2.5 / Math.sqrt(one.time.length))) {
      warnings.add(
          "the gaps from "
              + one.key()
              + " follow a pattern: the model misses something, and the values are less sure than their errors say");
    }
  }
}
