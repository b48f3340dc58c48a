package org.stefan.spectral.internal;

import static org.stefan.spectral.internal.Modes.dot;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.stefan.body.internal.Stretch;

/**
 * The eigenfunctions ψ_k of a planar {@link SpectralGrid} that is insulated at y = 0 and held at y
 * = 1, scaled so that they sum to 1. Runs share them; nothing writes to the arrays.
 */
final class GridModes {
  private record Key(int cells, Stretch stretch) {}

  private static final Map<Key, GridModes> KNOWN = new ConcurrentHashMap<>();

  /** Only its points and its stencil may be used, which need no scratch space. */
  final SpectralGrid grid;

  /** ψ_k at the centres, at [k][i], and its transpose. */
  final double[][] shapes;

  final double[][] byCentre;

  /** ∫ψ_k, which is also ∫ψ_k². */
  final double[] widths;

  /** ∫ψ_k'². */
  final double[] stiffness;

  /** What stretching gives mode k from mode j, at [j][k]. */
  final double[][] advection;

  static GridModes of(int cells, Stretch stretch) {
    return KNOWN.computeIfAbsent(new Key(cells, stretch), key -> new GridModes(cells, stretch));
  }

  private GridModes(int cells, Stretch stretch) {
    grid = new SpectralGrid(cells, stretch);
    shapes = new double[cells][cells];
    double[][] slopes = new double[cells][cells + 1];
    for (int i = 0; i < cells; i++) {
      shapes[i][i] = 1 / Math.sqrt(grid.widths[i]);
      for (int q = 1; q <= cells; q++) {
        slopes[i][q] = grid.byCell[i][q] * shapes[i][i] / Math.sqrt(grid.spacings[q]);
      }
    }
    orthogonalise(slopes);
    byCentre = new double[cells][cells];
    widths = new double[cells];
    stiffness = new double[cells];
    for (int k = 0; k < cells; k++) {
      double mean = dot(grid.widths, shapes[k]);
      double share = Math.copySign(Math.max(1e-30, Math.abs(mean)), mean);
      widths[k] = share * share;
      stiffness[k] = dot(slopes[k], slopes[k]) * widths[k];
      for (int i = 0; i < cells; i++) {
        shapes[k][i] *= share;
        byCentre[i][k] = shapes[k][i];
      }
    }
    advection = new double[cells][cells];
    double[] carried = new double[cells + 1];
    double[] gained = new double[cells];
    for (int j = 0; j < cells; j++) {
      Rows.combine(grid.weightsByCell, shapes[j], 1, carried);
      Arrays.setAll(carried, q -> q < cells ? grid.faces[q] * carried[q] : 0);
      Arrays.setAll(gained, i -> dot(grid.byCell[i], carried));
      Rows.combine(byCentre, gained, 1, advection[j]);
    }
  }

  /**
   * Jacobi's rotations, until the shapes' slopes are orthogonal. The eigenvalues span up to 14
   * decades, and unlike a library's QR steps this gives each of them all its digits.
   */
  private void orthogonalise(double[][] slopes) {
    boolean rotated = true;
    for (int sweep = 0; rotated && sweep < 60; sweep++) {
      rotated = false;
      for (int j = 1; j < slopes.length; j++) {
        for (int k = 0; k < j; k++) {
          double first = dot(slopes[k], slopes[k]);
          double second = dot(slopes[j], slopes[j]);
          double overlap = dot(slopes[k], slopes[j]);
          if (Math.abs(overlap) > 1e-15 * Math.sqrt(first * second)) {
            double ratio = (second - first) / (2 * overlap);
            double tangent = 1 / (ratio + Math.copySign(Math.sqrt(1 + ratio * ratio), ratio));
            rotate(slopes[k], slopes[j], tangent);
            rotate(shapes[k], shapes[j], tangent);
            rotated = true;
          }
        }
      }
    }
  }

  private static void rotate(double[] first, double[] second, double tangent) {
    double cosine = 1 / Math.sqrt(1 + tangent * tangent);
    for (int i = 0; i < first.length; i++) {
      double old = first[i];
      first[i] = cosine * (old - tangent * second[i]);
      second[i] = cosine * (second[i] + tangent * old);
    }
  }
}
