package org.stefan.validation.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.EigenDecompositionNonSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * Arnoldi's method: a linear map M, known only by its action, on the span of b, Mb, M²b and so on.
 * Conduction damps all but a few modes in a period, so a few dozen vectors hold what matters.
 */
final class Krylov {
  /** A new direction that is shorter than this, of a unit vector, is only round-off. */
  private static final double EXHAUSTED = 1e-12;

  private final UnaryOperator<RealVector> map;
  private final double length;
  private final List<RealVector> basis = new ArrayList<>();
  private final List<double[]> columns = new ArrayList<>();

  Krylov(UnaryOperator<RealVector> map, RealVector start) {
    this.map = map;
    length = start.getNorm();
    basis.add(start.mapDivide(length));
  }

  int size() {
    return columns.size();
  }

  /** Adds up to so many vectors, and returns whether there may be more. */
  boolean grow(int count) {
    for (int added = 0; added < count && basis.size() > size(); added++) {
      RealVector next = map.apply(basis.get(size()));
      double[] column = new double[size() + 2];
      for (int pass = 0; pass < 2; pass++) {
        for (int i = 0; i < basis.size(); i++) {
          double share = next.dotProduct(basis.get(i));
          column[i] += share;
          next.combineToSelf(1, -share, basis.get(i));
        }
      }
      double left = next.getNorm();
      column[column.length - 1] = left;
      columns.add(column);
      if (left > EXHAUSTED && size() < next.getDimension()) {
        basis.add(next.mapDivide(left));
      }
    }
    return basis.size() > size();
  }

  private RealMatrix hessenberg(int rows) {
    RealMatrix matrix = MatrixUtils.createRealMatrix(rows, size());
    for (int j = 0; j < size(); j++) {
      for (int i = 0; i < Math.min(rows, j + 2); i++) {
        matrix.setEntry(i, j, columns.get(j)[i]);
      }
    }
    return matrix;
  }

  /** Returns the estimates of M's eigenvalues, largest first. */
  List<Multiplier> eigenvalues() {
    return Stream.of(new EigenDecompositionNonSymmetric(hessenberg(size())).getEigenvalues())
        .map(value -> new Multiplier(value.getReal(), value.getImaginary() + 0.0))
        .sorted(
            Comparator.comparingDouble(Multiplier::modulus)
                .thenComparingDouble(Multiplier::imaginary)
                .reversed())
        .toList();
  }

  /** Solves x - Mx = b by GMRES, to a relative residual or with at most so many vectors. */
  RealVector solveShifted(double tolerance, int most) {
    while (true) {
      boolean more = grow(Math.max(4, size() / 3));
      RealMatrix shifted = hessenberg(size() + 1).scalarMultiply(-1);
      for (int i = 0; i < size(); i++) {
        shifted.addToEntry(i, i, 1);
      }
      RealVector right = new ArrayRealVector(size() + 1);
      right.setEntry(0, length);
      RealVector shares = new SingularValueDecomposition(shifted).getSolver().solve(right);
      if (!more
          || size() >= most
          || shifted.operate(shares).getDistance(right) <= tolerance * length) {
        RealVector solution = new ArrayRealVector(basis.get(0).getDimension());
        for (int i = 0; i < size(); i++) {
          solution.combineToSelf(1, shares.getEntry(i), basis.get(i));
        }
        return solution;
      }
    }
  }
}
