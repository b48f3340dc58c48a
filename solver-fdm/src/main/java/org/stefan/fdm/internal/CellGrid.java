package org.stefan.fdm.internal;

import java.util.Arrays;
import org.stefan.body.internal.CellMatrix;
import org.stefan.body.internal.Grid;
import org.stefan.body.internal.Layer;
import org.stefan.body.internal.Stretch;

/** Finite volumes: a cell lies between two faces, and a flux is read from its two neighbours. */
final class CellGrid extends Grid {
  private final Stretch stretch;

  /** At each inner face, the weight of the cell after it. */
  private final double[] ahead;

  CellGrid(int cells, Stretch stretch) {
    super(cells, 1);
    traceWeights[0][0] = 1;
    traceWeights[1][0] = 1;
    this.stretch = stretch;
    ahead = new double[cells];
    Arrays.setAll(faces, q -> stretch.map((double) q / cells));
    for (int i = 0; i < cells; i++) {
      centres[i] = (faces[i] + faces[i + 1]) / 2;
      widths[i] = faces[i + 1] - faces[i];
      variances[i] = widths[i] * widths[i] / 12;
      spacings[i] += widths[i] / 2;
      spacings[i + 1] = widths[i] / 2;
      ahead[i] = 1 - widths[i] / 2 / spacings[i];
    }
  }

  @Override
  public double order() {
    return 2;
  }

  @Override
  public CellMatrix newMatrix(int size, int heater) {
    return new Tridiagonal(size);
  }

  @Override
  public void rates(Layer layer, double atStart, double atEnd, double speed, double[] rate) {
    double[] potential = layer.potential;
    double[] heat = layer.heat;
    double perThickness = 1 / layer.thickness;
    double entering = atStart;
    for (int q = 1; q < cells; q++) {
      double leaving = layer.areaPerSpacing[q] * perThickness * (potential[q - 1] - potential[q]);
      if (speed != 0) {
        double carried = heat[q - 1] + ahead[q] * (heat[q] - heat[q - 1]);
        leaving -= speed * layer.area[q] * faces[q] * carried;
      }
      rate[layer.first + q - 1] = entering - leaving;
      entering = leaving;
    }
    rate[layer.first + cells - 1] = entering + atEnd;
  }

  @Override
  public void assemble(Layer layer, double atStart, double atEnd, double speed, CellMatrix matrix) {
    double[] potential = layer.potentialByState;
    double[] heat = layer.heatByState;
    double perThickness = 1 / layer.thickness;
    for (int q = 1; q < cells; q++) {
      int after = layer.first + q;
      double conductance = layer.areaPerSpacing[q] * perThickness;
      double drift = speed * layer.area[q] * faces[q];
      double byBefore = conductance * potential[q - 1] - drift * (1 - ahead[q]) * heat[q - 1];
      double byAfter = -conductance * potential[q] - drift * ahead[q] * heat[q];
      matrix.add(after - 1, after - 1, -byBefore);
      matrix.add(after - 1, after, -byAfter);
      matrix.add(after, after - 1, byBefore);
      matrix.add(after, after, byAfter);
    }
    int last = layer.first + cells - 1;
    matrix.add(layer.first, layer.first, -atStart * potential[0]);
    matrix.add(last, last, -atEnd * potential[cells - 1]);
  }

  private int cellAt(double y) {
    return Math.max(0, Math.min(cells - 1, (int) (cells * stretch.invert(y))));
  }

  @Override
  public void deposit(double y, double amount, double[] state, int first) {
    state[first + cellAt(y)] += amount;
  }

  @Override
  public int stencilWidth() {
    return 3;
  }

  @Override
  public int stencil(double y, double[] weights) {
    int first = Math.max(0, Math.min(cells - 3, cellAt(y) - 1));
    for (int k = 0; k < 3; k++) {
      double own = centres[first + k];
      double second = centres[first + (k + 1) % 3];
      double third = centres[first + (k + 2) % 3];
      weights[k] = (y - second) * (y - third) / ((own - second) * (own - third));
    }
    return first;
  }
}
