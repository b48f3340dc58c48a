package org.stefan.body.internal;

/**
 * A staggered grid on 0 ≤ y ≤ 1: heat lives in n cells, and fluxes on n + 1 faces, of which the
 * first and last are the ends. A matrix D takes the faces' fluxes to what each cell loses. Its
 * columns sum to zero except at the ends, which conserves heat, and -Dᵀ gives differences.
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

  protected Grid(int cells) {
    this.cells = cells;
    centres = new double[cells];
    widths = new double[cells];
    variances = new double[cells];
    faces = new double[cells + 1];
    spacings = new double[cells + 1];
  }

  /** Returns the power of the cell count with which errors fall, or infinity. */
  public abstract double order();

  /** Returns a matrix that can hold the Jacobian of layers on this kind of grid. */
  public abstract CellMatrix newMatrix(int size);

  /** Returns how many cells an end's value is read from, and its flux is given to. */
  public abstract int reach();

  /** Returns the weight at an end (0 or 1) of a cell within its reach. */
  public abstract double traceWeight(int end, int cell);

  /** Fills in -Dᵀ w: the differences across the faces, as if w were zero at both ends. */
  public abstract void difference(double[] cellValues, double[] faceValues);

  /** Fills in the values at the inner faces. */
  public abstract void interpolate(double[] cellValues, double[] faceValues);

  /** Fills in -D F, from an index on. */
  public abstract void converge(double[] fluxes, double[] rate, int first);

  /** Adds the Jacobian of -D F for the inner faces of a layer, by {@link Layer#linearize}'s law. */
  public abstract void assemble(Layer layer, CellMatrix matrix);

  /** Shares heat at y among the cells, from an index on. */
  public abstract void deposit(double y, double amount, double[] state, int first);

  /** Returns how many cells a value between the centres is read from. */
  public abstract int stencilWidth();

  /** Fills in their weights at y, and returns the first of those cells. */
  public abstract int stencil(double y, double[] weights);
}
