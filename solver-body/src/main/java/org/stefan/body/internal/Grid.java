package org.stefan.body.internal;

/**
 * How a solver discretises 0 ≤ y ≤ 1. Heat lives in n cells, which may be volumes, points or modes;
 * a uniform temperature has the same value in all of them. Fluxes live on n + 1 faces, of which the
 * first and last are the ends.
 */
public abstract class Grid {
  public final int cells;
  public final double[] centres;

  /** Each cell's share of the length. */
  public final double[] widths;

  /** The variance of y within each cell, which is zero where a cell is a point of a quadrature. */
  public final double[] variances;

  public final double[] faces;

  /** The length by which a face's difference is divided to give a slope. */
  public final double[] spacings;

  /** For each end, the weights of the cells within its {@link #reach}, in their order. */
  public final double[][] traceWeights;

  /** Takes how many cells an end's value is read from, and its flux is given to. */
  protected Grid(int cells, int reach) {
    this.cells = cells;
    centres = new double[cells];
    widths = new double[cells];
    variances = new double[cells];
    faces = new double[cells + 1];
    spacings = new double[cells + 1];
    traceWeights = new double[2][reach];
  }

  /** Returns the first cell within the reach of an end, 0 or 1. */
  final int reach(int end) {
    return end * (cells - traceWeights[end].length);
  }

  /** Returns the power of the cell count with which errors fall, or infinity. */
  public abstract double order();

  /** Returns a matrix for the Jacobian of layers on this kind of grid, and of a heater. */
  public abstract CellMatrix newMatrix(int size, int heater);

  /** Fills in a loaded layer's rates, for the heat that enters at each end and for ℓ'. */
  public abstract void rates(
      Layer layer, double atStart, double atEnd, double speed, double[] rate);

  /** Adds their Jacobian, for ends whose inflows fall by so much for each unit of their traces. */
  public abstract void assemble(
      Layer layer, double atStart, double atEnd, double speed, CellMatrix matrix);

  /** Shares heat at y among the cells, from an index on. */
  public abstract void deposit(double y, double amount, double[] state, int first);

  /** Returns how many cells a value between the centres is read from. */
  public abstract int stencilWidth();

  /** Fills in their weights at y, and returns the first of those cells. */
  public abstract int stencil(double y, double[] weights);

  /** Returns the values at the centres. They are valid until the next call. */
  public double[] atCentres(double[] cellValues) {
    return cellValues;
  }
}
