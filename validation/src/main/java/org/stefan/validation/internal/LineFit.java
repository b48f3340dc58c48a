package org.stefan.validation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/** The least-squares line through points. */
public final class LineFit {
  private final List<double[]> rows = new ArrayList<>();
  private final List<Double> values = new ArrayList<>();

  public void add(double x, double y) {
    rows.add(new double[] {1, x});
    values.add(y);
  }

  /** Returns the slope, if there are points at this many different x or more. */
  public OptionalDouble slope(int fewest) {
    if (rows.stream().mapToDouble(row -> row[1]).distinct().count() < fewest) {
      return OptionalDouble.empty();
    }
    RealMatrix design = MatrixUtils.createRealMatrix(rows.toArray(new double[0][]));
    RealVector observed = new ArrayRealVector(values.toArray(new Double[0]));
    return OptionalDouble.of(new QRDecomposition(design).getSolver().solve(observed).getEntry(1));
  }
}
