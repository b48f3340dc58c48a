package org.stefan.spectral.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.stefan.api.Curve;
import org.stefan.api.Linearization;
import org.stefan.api.Plant;

/**
 * The Galerkin form on y = x/s. The states are z_k = ∫u φ_k dx and, last, the energy E:
 *
 * <pre>z' = φ(0) v - α λ z / s² - s' A z / s,   E' = v,   s = E - ∫u dx</pre>
 *
 * <p>Recovering s from E conserves energy to round-off, and s' follows from that same identity.
 */
final class SpectralPlant implements Plant {
  /** A z and the rest of {@link Modes#products}, of the latest state. */
  final double[] carried;

  /** α / s², of the same. */
  double diffusion;

  private final Modes modes;
  private final double diffusivity;
  private final int count;

  private final double[] errorWeight;
  private final double[] shape;
  private final double[] values;
  private final double[] slopes;
  private final List<double[][]> grids = new ArrayList<>();

  SpectralPlant(Modes modes, double diffusivity) {
    this.modes = modes;
    this.diffusivity = diffusivity;
    count = modes.count;
    carried = new double[count + 3];
    shape = new double[count];
    values = new double[count];
    slopes = new double[count];
    // A mode's share of the stored heat, and so of s, falls as 1/sqrt(λ).
    errorWeight = new double[count];
    Arrays.setAll(errorWeight, k -> Math.sqrt(modes.decay[k] / modes.decay[0]));
  }

  @Override
  public double order() {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public int stateSize() {
    return count + 1;
  }

  @Override
  public void initialize(double interfacePosition, Curve profile, double[] state) {
    System.arraycopy(modes.project(profile, interfacePosition), 0, state, 0, count);
    state[count] = interfacePosition + storedHeat(state);
  }

  @Override
  public void rates(double[] state, double flux, double[] rate) {
    double growth = growth(state, flux);
    double[] wall = modes.wall;
    double[] decay = modes.decay;
    for (int k = 0; k < count; k++) {
      rate[k] = wall[k] * flux - diffusion * decay[k] * state[k] - growth * carried[k];
    }
    rate[count] = flux;
  }

  /** Returns s'/s, and sets {@link #diffusion} and {@link #carried}. */
  double growth(double[] state, double flux) {
    Rows.combine(modes.products, state, 1, carried);
    double position = state[count] - carried[count];
    diffusion = position > 0 ? diffusivity / (position * position) : Double.NaN;
    return ((1 - modes.meanOfWall) * flux + diffusion * carried[count + 1])
        / (position - carried[count + 2]);
  }

  @Override
  public double interfacePosition(double[] state) {
    return state[count] - storedHeat(state);
  }

  @Override
  public double storedHeat(double[] state) {
    return Modes.dot(modes.mean, state);
  }

  @Override
  public double scaledTemperature(double[] state, double fraction) {
    if (fraction == 0) {
      double wall = 0;
      double position = state[count];
      for (int k = 0; k < count; k++) {
        wall += modes.wall[k] * state[k];
        position -= modes.mean[k] * state[k];
      }
      return wall / position;
    }
    modes.evaluate(fraction, shape, values, slopes);
    return Modes.dot(shape, state) / interfacePosition(state);
  }

  @Override
  public void profile(double[] state, double[] profile) {
    double[][] grid = grid(profile.length);
    double inverse = 1 / interfacePosition(state);
    for (int i = 0; i < profile.length; i++) {
      profile[i] = Modes.dot(grid[i], state) * inverse;
    }
  }

  private double[][] grid(int points) {
    for (int i = 0; i < grids.size(); i++) {
      if (grids.get(i).length == points) {
        return grids.get(i);
      }
    }
    double[][] grid = new double[points][count];
    for (int i = 0; i < points; i++) {
      modes.evaluate((double) i / points, grid[i], values, slopes);
    }
    grids.add(grid);
    return grid;
  }

  /** Nitsche's method: -α u_x(0) and a penalty that the exact solution does not feel. */
  @Override
  public double fluxToHold(double[] state, double wallValue) {
    double position = interfacePosition(state);
    double mismatch = wallValue - Modes.dot(modes.wall, state) / position;
    double slope = Modes.dot(modes.wallSlope, state) / position;
    // The trace inequality φ'(0)² ≤ n² ∫φ'² makes a penalty of n² stable.
    return diffusivity / position * ((double) count * count * mismatch - slope);
  }

  @Override
  public void errorScales(double[] state, double[] scale) {
    double position = interfacePosition(state);
    for (int k = 0; k < count; k++) {
      scale[k] = position * errorWeight[k];
    }
    scale[count] = position;
  }

  @Override
  public Optional<Linearization> linearization() {
    return Optional.of(new SpectralJacobian(this, modes));
  }
}
