package org.stefan.spectral.internal;

import static org.stefan.spectral.internal.Rows.combine;

import java.util.Arrays;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.LegendreRuleFactory;
import org.stefan.body.internal.CellMatrix;
import org.stefan.body.internal.Grid;
import org.stefan.body.internal.Layer;
import org.stefan.body.internal.Stretch;

/**
 * The mixed Galerkin form as a staggered grid: h is a polynomial through n Gauss points, and the
 * flux one of a degree more, through n + 1 Lobatto points. Each rule is its own polynomial's mass
 * matrix. No cell lies on an end, so the centre of a cylinder or a sphere needs no care.
 */
final class SpectralGrid extends Grid {
  private final Stretch stretch;
  private final Lagrange throughCentres;

  /** D, which takes the faces' fluxes to what each cell loses, and its transpose. */
  final double[][] byCell;

  private final double[][] byFace;

  /** The weight of a cell at a face, at [face][cell], and its transpose. */
  private final double[][] weightsByFace;

  final double[][] weightsByCell;
  private final double[][] fluxSlopes;
  private final double[] sum;
  private final double[] flux;
  private final double[] carried;

  SpectralGrid(int cells, Stretch stretch) {
    super(cells, cells);
    this.stretch = stretch;
    GaussIntegrator gauss = new GaussIntegrator(new LegendreRuleFactory().getRule(cells));
    double[] even = new double[cells];
    Arrays.setAll(even, i -> (gauss.getPoint(i) + 1) / 2);
    double[] evenFaces = new double[cells + 1];
    for (int q = 0; q <= cells; q++) {
      double x = q == 0 ? -1 : q == cells ? 1 : lobattoPoint(gauss, q);
      double value = legendre(cells, x);
      evenFaces[q] = (x + 1) / 2;
      faces[q] = stretch.map(evenFaces[q]);
      spacings[q] = stretch.slope(evenFaces[q]) / (cells * (cells + 1.0) * value * value);
    }
    throughCentres = new Lagrange(even);
    Lagrange throughFaces = new Lagrange(evenFaces);
    byCell = new double[cells][cells + 1];
    byFace = new double[cells + 1][cells];
    weightsByFace = new double[cells + 1][cells];
    weightsByCell = new double[cells][cells + 1];
    for (int q = 0; q <= cells; q++) {
      throughCentres.values(evenFaces[q], weightsByFace[q]);
    }
    for (int i = 0; i < cells; i++) {
      double weight = gauss.getWeight(i) / 2;
      centres[i] = stretch.map(even[i]);
      widths[i] = weight * stretch.slope(even[i]);
      throughFaces.slopes(even[i], byCell[i]);
      for (int q = 0; q <= cells; q++) {
        byCell[i][q] *= weight;
        byFace[q][i] = byCell[i][q];
        weightsByCell[i][q] = weightsByFace[q][i];
      }
    }
    fluxSlopes = new double[cells + 1][cells];
    sum = new double[cells];
    flux = new double[cells + 1];
    carried = new double[cells + 1];
    Arrays.setAll(traceWeights[0], i -> -byFace[0][i]);
    Arrays.setAll(traceWeights[1], i -> byFace[cells][i]);
  }

  /** Returns the extreme of P_n between two of its zeros, by Newton's method on its slope. */
  private static double lobattoPoint(GaussIntegrator gauss, int index) {
    int degree = gauss.getNumberOfPoints();
    double x =
        Math.cos((Math.acos(gauss.getPoint(index - 1)) + Math.acos(gauss.getPoint(index))) / 2);
    for (int round = 0; round < 6; round++) {
      x -= (x - legendre(degree - 1, x) / legendre(degree, x)) / (degree + 1);
    }
    return x;
  }

  private static double legendre(int degree, double x) {
    double previous = 0;
    double current = 1;
    for (int k = 0; k < degree; k++) {
      double next = ((2 * k + 1) * x * current - k * previous) / (k + 1);
      previous = current;
      current = next;
    }
    return current;
  }

  @Override
  public double order() {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public CellMatrix newMatrix(int size, int heater) {
    return new Skyline(size);
  }

  /** -Dᵀ w gives the differences of w across the faces. */
  @Override
  public void rates(Layer layer, double atStart, double atEnd, double speed, double[] rate) {
    combine(byCell, layer.potential, 1 / layer.thickness, flux);
    combine(weightsByCell, layer.heat, speed, carried);
    for (int q = 1; q < cells; q++) {
      flux[q] = layer.areaPerSpacing[q] * flux[q] - layer.area[q] * faces[q] * carried[q];
    }
    flux[0] = atStart;
    flux[cells] = -atEnd;
    combine(byFace, flux, -1, sum);
    System.arraycopy(sum, 0, rate, layer.first, cells);
  }

  @Override
  public void assemble(Layer layer, double atStart, double atEnd, double speed, CellMatrix matrix) {
    for (int q = 0; q <= cells; q++) {
      double conductance =
          q == 0 ? atStart : q == cells ? atEnd : layer.areaPerSpacing[q] / layer.thickness;
      double drift = q == cells ? 0 : speed * layer.area[q] * faces[q];
      for (int j = 0; j < cells; j++) {
        fluxSlopes[q][j] =
            conductance * byFace[q][j] * layer.potentialByState[j]
                - drift * weightsByFace[q][j] * layer.heatByState[j];
      }
    }
    for (int i = 0; i < cells; i++) {
      combine(fluxSlopes, byCell[i], -1, sum);
      for (int j = 0; j < cells; j++) {
        matrix.add(layer.first + i, layer.first + j, sum[j]);
      }
    }
  }

  @Override
  public void deposit(double y, double amount, double[] state, int first) {
    stencil(y, sum);
    for (int i = 0; i < cells; i++) {
      state[first + i] += amount * sum[i];
    }
  }

  @Override
  public int stencilWidth() {
    return cells;
  }

  @Override
  public int stencil(double y, double[] weights) {
    throughCentres.values(stretch.invert(y), weights);
    return 0;
  }
}
