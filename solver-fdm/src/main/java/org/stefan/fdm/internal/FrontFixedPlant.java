package org.stefan.fdm.internal;

import java.util.Arrays;
import java.util.Optional;
import org.stefan.api.Curve;
import org.stefan.api.Linearization;
import org.stefan.api.Plant;

/**
 * Conservative differences on n equal cells of y = x/s. The states are the heat ∫u dx in each cell
 * and, last, the energy E. Heat crosses a face at the rate -α u_x - y s' u, and what crosses the
 * last face melts the solid, so s = E - ∫u dx conserves energy to round-off.
 */
final class FrontFixedPlant implements Plant {
  /** The slope at a face where u = 0, from the two nearest cell means: exact for a parabola. */
  static final double NEAR = 3.5;

  static final double FAR = -0.5;

  private final int cells;
  private final double diffusivity;

  FrontFixedPlant(int cells, double diffusivity) {
    this.cells = cells;
    this.diffusivity = diffusivity;
  }

  @Override
  public int stateSize() {
    return cells + 1;
  }

  @Override
  public void initialize(double interfacePosition, Curve profile, double[] state) {
    CellHeat.fill(profile, interfacePosition, interfacePosition / cells, cells, state);
    state[cells] = interfacePosition + storedHeat(state);
  }

  /** Returns α / Δx². */
  double diffusion(double position) {
    return position > 0 ? diffusivity * cells * cells / (position * position) : Double.NaN;
  }

  /** Returns s'. */
  double speed(double[] state, double diffusion) {
    return diffusion * (NEAR * state[cells - 1] + FAR * state[cells - 2]);
  }

  @Override
  public void rates(double[] state, double flux, double[] rate) {
    double position = interfacePosition(state);
    double diffusion = diffusion(position);
    double speed = speed(state, diffusion);
    double drift = speed / (2 * position);
    double entering = flux;
    for (int i = 0; i < cells - 1; i++) {
      double leaving =
          diffusion * (state[i] - state[i + 1]) - drift * (i + 1) * (state[i] + state[i + 1]);
      rate[i] = entering - leaving;
      entering = leaving;
    }
    rate[cells - 1] = entering - speed;
    rate[cells] = flux;
  }

  @Override
  public double interfacePosition(double[] state) {
    return state[cells] - storedHeat(state);
  }

  @Override
  public double storedHeat(double[] state) {
    return CellHeat.sum(state, cells);
  }

  @Override
  public double scaledTemperature(double[] state, double fraction) {
    return heatPerCell(state, fraction) * cells / interfacePosition(state);
  }

  @Override
  public void profile(double[] state, double[] profile) {
    double perLength = cells / interfacePosition(state);
    for (int i = 0; i < profile.length; i++) {
      profile[i] = heatPerCell(state, (double) i / profile.length) * perLength;
    }
  }

  /**
   * Evaluates the parabola that has the means of the nearest cells, and is zero at the interface.
   */
  private double heatPerCell(double[] state, double fraction) {
    double place = fraction * cells;
    int cell = Math.min(cells - 1, Math.max(1, (int) place));
    double left = state[cell - 1];
    double middle = state[cell];
    double right = cell < cells - 1 ? state[cell + 1] : (left - 5 * middle) / 2;
    double offset = place - cell - 0.5;
    return middle
        + offset * (right - left) / 2
        + (offset * offset - 1.0 / 12) * (right - 2 * middle + left) / 2;
  }

  @Override
  public double fluxToHold(double[] state, double wallValue) {
    double position = interfacePosition(state);
    double held = wallValue * position / cells;
    return diffusion(position) * (NEAR * (held - state[0]) + FAR * (held - state[1]));
  }

  @Override
  public void errorScales(double[] state, double[] scale) {
    double position = interfacePosition(state);
    Arrays.fill(scale, 0, cells, position / Math.sqrt(cells));
    scale[cells] = position;
  }

  @Override
  public Optional<Linearization> linearization() {
    return Optional.of(new FrontFixedJacobian(this, cells));
  }
}
