package org.stefan.spectral.internal;

import java.util.Arrays;
import org.stefan.body.internal.CellMatrix;
import org.stefan.body.internal.Grid;
import org.stefan.body.internal.Layer;
import org.stefan.body.internal.Stretch;

/**
 * A {@link SpectralGrid} with its modes for cells, for a planar body with constant properties.
 * Conduction is then diagonal, and a solve costs O(n). The Jacobian leaves out the stretching of
 * the grid, which is not stiff.
 */
final class ModalGrid extends Grid {
  private final GridModes modes;
  private final double[] scratch;
  private final double[] sum;

  /** The modes' values at the ends, which are asked for at every step. */
  private final double[][] atEnds;

  ModalGrid(int cells, Stretch stretch) {
    super(cells, cells);
    modes = GridModes.of(cells, stretch);
    scratch = new double[cells];
    sum = new double[cells];
    System.arraycopy(modes.widths, 0, widths, 0, cells);
    System.arraycopy(modes.grid.faces, 0, faces, 0, cells + 1);
    System.arraycopy(modes.grid.spacings, 0, spacings, 0, cells + 1);
    Rows.combine(modes.byCentre, modes.grid.traceWeights[0], 1, traceWeights[0]);
    // What a mode loses is what crosses the held end; so written, heat is conserved.
    Arrays.setAll(traceWeights[1], k -> modes.stiffness[k] * spacings[cells]);
    atEnds = new double[2][cells];
    evaluate(0, atEnds[0]);
    evaluate(1, atEnds[1]);
  }

  private void evaluate(double y, double[] values) {
    modes.grid.stencil(y, scratch);
    Rows.combine(modes.byCentre, scratch, 1, values);
  }

  @Override
  public double order() {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public CellMatrix newMatrix(int size, int heater) {
    return new NearlyDiagonal(size, heater);
  }

  @Override
  public void rates(Layer layer, double atStart, double atEnd, double speed, double[] rate) {
    Rows.combine(modes.advection, layer.heat, speed, sum);
    double perThickness = 1 / layer.thickness;
    // The modes already let through what a held end would.
    double beyondHeld = atEnd + layer.trace(1) * (1 / layer.resistance(1));
    double[] fromStart = traceWeights[0];
    double[] fromEnd = traceWeights[1];
    for (int k = 0; k < cells; k++) {
      rate[layer.first + k] =
          (sum[k] - modes.stiffness[k] * perThickness * layer.potential[k])
              + (fromStart[k] * atStart + fromEnd[k] * beyondHeld);
    }
  }

  @Override
  public void assemble(Layer layer, double atStart, double atEnd, double speed, CellMatrix matrix) {
    double perThickness = 1 / layer.thickness;
    for (int k = 0; k < cells; k++) {
      int index = layer.first + k;
      matrix.add(index, index, -modes.stiffness[k] * perThickness * layer.potentialByState[k]);
    }
    addEnd(layer, 0, -atStart, matrix);
    addEnd(layer, 1, 1 / layer.resistance(1) - atEnd, matrix);
  }

  private void addEnd(Layer layer, int end, double factor, CellMatrix matrix) {
    if (factor != 0) {
      for (int k = 0; k < cells; k++) {
        scratch[k] = traceWeights[end][k] * layer.potentialByState[k];
      }
      matrix.addProduct(layer.first, factor, traceWeights[end], scratch);
    }
  }

  @Override
  public void deposit(double y, double amount, double[] state, int first) {
    evaluate(y, sum);
    for (int k = 0; k < cells; k++) {
      state[first + k] += amount * sum[k];
    }
  }

  @Override
  public int stencilWidth() {
    return cells;
  }

  @Override
  public int stencil(double y, double[] weights) {
    if (y == 0 || y == 1) {
      System.arraycopy(atEnds[(int) y], 0, weights, 0, cells);
    } else {
      evaluate(y, weights);
    }
    return 0;
  }

  @Override
  public double[] atCentres(double[] cellValues) {
    Rows.combine(modes.shapes, cellValues, 1, sum);
    return sum;
  }
}
