package org.stefan.body.internal;

import java.util.Arrays;
import java.util.Optional;
import org.stefan.api.ShiftedSolver;
import org.stefan.api.internal.TunedLinearization;
import org.stefan.body.internal.Front.Regime;

/**
 * A body's Jacobian: the cells' matrix B, bordered by the near volume V and its growth g = V'. A
 * solve is one with B, and one scalar equation for the move of the front.
 */
final class BodyJacobian implements TunedLinearization {
  private final BodyEquations equations;
  private final int cells;
  private final CellMatrix matrix;
  private final double[] base;

  /** ∂rate/∂V at a fixed g, and ∂rate/∂g. */
  private final double[] byVolume;

  private final double[] byGrowth;

  /** ∂g/∂cells, which is zero outside a range, and ∂g/∂V. */
  private final double[] growthSlopes;

  private int slopesFrom;
  private int slopesTo;
  private double growthByVolume;
  private double nearSize;
  private double farSize;
  private boolean moving;
  private boolean fromWall;

  BodyJacobian(BodyEquations equations) {
    this.equations = equations;
    cells = equations.cells;
    matrix = equations.conduction.grid().newMatrix(cells, equations.heater);
    base = new double[equations.size];
    byVolume = new double[equations.size];
    byGrowth = new double[equations.size];
    growthSlopes = new double[cells];
  }

  @Override
  public void update(double[] state, double flux) {
    update(0, state, flux);
  }

  @Override
  public void update(double time, double[] state, double flux) {
    Front front = equations.expose(time, state, flux);
    double growth = equations.growth(state);
    moving = front.regime == Regime.PRESENT;
    fromWall = front.fromWall;
    nearSize = equations.conduction.stiffLength(front, true);
    farSize = equations.conduction.stiffLength(front, false);
    matrix.clear();
    Arrays.fill(growthSlopes, 0);
    matrix.add(equations.heater, equations.heater, -equations.physics.release);
    if (!equations.resting()) {
      double sink = growth - equations.frontSupply();
      equations.conduction.linearize(front, sink, equations.speed(growth), matrix, growthSlopes);
    }
    if (moving) {
      border(front, state, flux, growth);
    }
  }

  @Override
  public boolean coversTrial(double[] state) {
    Front front = equations.locate(state, 0);
    return !moving
        || (equations.conduction.stiffLength(front, true) < 2 * nearSize
            && equations.conduction.stiffLength(front, false) < 2 * farSize);
  }

  private void border(Front front, double[] state, double flux, double growth) {
    double thinner = fromWall ? nearSize : Math.min(farSize, front.conducting(front.remaining));
    // The rates are all but linear in g, so a large change loses the fewest digits.
    double faster =
        1e-2 * Math.abs(growth)
            + 1e-4 * front.area * equations.physics.body.medium().diffusivity() / front.length;
    // Stiff terms nearly cancel in the column of V, so its difference is central.
    double further = 3e-5 * front.area * thinner;
    equations.locate(state, -further);
    double behind = equations.growth(state);
    equations.rates(growth, flux, base);
    equations.rates(growth + faster, flux, byGrowth);
    equations.locate(state, further);
    double ahead = equations.growth(state);
    equations.rates(growth, flux, byVolume);
    double perFaster = 1 / faster;
    double perFurther = 0.5 / further;
    growthByVolume = (ahead - behind) * perFurther;
    for (int i = 0; i < cells; i++) {
      byGrowth[i] = (byGrowth[i] - base[i]) * perFaster;
      byVolume[i] = (byVolume[i] - base[i]) * perFurther;
    }
    slopesFrom = 0;
    slopesTo = cells;
    while (slopesFrom < slopesTo && growthSlopes[slopesFrom] == 0) {
      slopesFrom++;
    }
    while (slopesFrom < slopesTo && growthSlopes[slopesTo - 1] == 0) {
      slopesTo--;
    }
  }

  private double growthAlong(double[] direction) {
    double sum = 0;
    for (int i = slopesFrom; i < slopesTo; i++) {
      sum += growthSlopes[i] * direction[i];
    }
    return sum;
  }

  @Override
  public Optional<TunedLinearization> twin() {
    return matrix.isLarge() ? Optional.empty() : Optional.of(new BodyJacobian(equations));
  }

  @Override
  public ShiftedSolver newSolver() {
    return new Solver();
  }

  private final class Solver implements ShiftedSolver {
    private final ShiftedSolver inner = matrix.newSolver();

    /** The cells' answer to a unit move of V. */
    private final double[] responseRe = new double[cells];

    private final double[] responseIm = new double[cells];
    private double shiftRe;
    private double shiftIm;
    private double perPivotRe;
    private double perPivotIm;

    @Override
    public void factor(double real, double imaginary) {
      shiftRe = real;
      shiftIm = imaginary;
      inner.factor(real, imaginary);
      if (!moving) {
        return;
      }
      for (int i = 0; i < cells; i++) {
        responseRe[i] = byVolume[i] + real * byGrowth[i];
        responseIm[i] = imaginary * byGrowth[i];
      }
      inner.solve(responseRe, responseIm);
      double pivotRe = real - growthByVolume - growthAlong(responseRe);
      double pivotIm = imaginary - growthAlong(responseIm);
      double scale = 1 / (pivotRe * pivotRe + pivotIm * pivotIm);
      perPivotRe = pivotRe * scale;
      perPivotIm = -pivotIm * scale;
    }

    @Override
    public void solve(double[] real, double[] imaginary) {
      // What the body gains the surroundings give, so their row is the sum of the others.
      real[equations.exchanged] -= equations.energy(real);
      imaginary[equations.exchanged] -= equations.energy(imaginary);
      if (moving) {
        solveWithFront(real, imaginary);
      } else {
        inner.solve(real, imaginary);
        divide(equations.nearVolume, real, imaginary);
        divide(equations.farVolume, real, imaginary);
      }
      for (int i = equations.exchanged; i < equations.size; i++) {
        divide(i, real, imaginary);
      }
      real[equations.exchanged] += equations.energy(real);
      imaginary[equations.exchanged] += equations.energy(imaginary);
    }

    /** The smaller volume places the front. Its change x has σ x - b for the change of g. */
    private void solveWithFront(double[] real, double[] imaginary) {
      int leading = fromWall ? equations.nearVolume : equations.farVolume;
      int following = fromWall ? equations.farVolume : equations.nearVolume;
      double sign = fromWall ? 1 : -1;
      double pushRe = sign * real[leading];
      double pushIm = sign * imaginary[leading];
      real[following] += real[leading];
      imaginary[following] += imaginary[leading];
      divide(following, real, imaginary);
      for (int i = 0; i < cells; i++) {
        real[i] -= byGrowth[i] * pushRe;
        imaginary[i] -= byGrowth[i] * pushIm;
      }
      inner.solve(real, imaginary);
      pushRe += growthAlong(real);
      pushIm += growthAlong(imaginary);
      double moveRe = pushRe * perPivotRe - pushIm * perPivotIm;
      double moveIm = pushRe * perPivotIm + pushIm * perPivotRe;
      for (int i = 0; i < cells; i++) {
        real[i] += responseRe[i] * moveRe - responseIm[i] * moveIm;
        imaginary[i] += responseRe[i] * moveIm + responseIm[i] * moveRe;
      }
      real[leading] = sign * moveRe;
      imaginary[leading] = sign * moveIm;
      real[following] -= real[leading];
      imaginary[following] -= imaginary[leading];
    }

    private void divide(int index, double[] real, double[] imaginary) {
      double scale = 1 / (shiftRe * shiftRe + shiftIm * shiftIm);
      double re = real[index];
      real[index] = (re * shiftRe + imaginary[index] * shiftIm) * scale;
      imaginary[index] = (imaginary[index] * shiftRe - re * shiftIm) * scale;
    }
  }
}
