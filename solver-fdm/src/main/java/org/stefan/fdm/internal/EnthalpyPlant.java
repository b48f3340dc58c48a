package org.stefan.fdm.internal;

import java.util.Arrays;
import java.util.Optional;
import org.stefan.api.Curve;
import org.stefan.api.Linearization;
import org.stefan.api.Plant;
import org.stefan.api.internal.Tolerant;

/**
 * The enthalpy balance (u + f)_t = α u_xx on equal cells that are fixed in the bar. The states are
 * the sensible heat ∫u dx of each cell and, last, the latent heat ∫f dx, which is s.
 *
 * <p>The liquid fraction f follows the one front, and not each cell's own enthalpy: that would
 * freeze supercooled liquid at the wall, which is another model. It rises over the three cells of a
 * {@link FrontKernel}. A sharp front at u = 0 would leave the kernel's mean of u at κ Δx s' / α, so
 * s' is read from that mean. Holding the mean at 0 would be first order; this is second.
 */
final class EnthalpyPlant implements Plant, Tolerant {
  /**
   * Cells beyond the end of the bar, so that the kernel fits until the front has melted through.
   */
  private static final int SPARE_CELLS = 3;

  final int cells;
  final double width;

  /** α / Δx². */
  final double diffusion;

  private final FrontKernel front = new FrontKernel();
  private final FrontKernel point = new FrontKernel();

  private final double swing;

  /** Takes the probe's a ω L / α, or 0 without one. */
  EnthalpyPlant(int cellsInBar, double length, double diffusivity, double swing) {
    this.swing = swing;
    cells = cellsInBar + SPARE_CELLS;
    width = length / cellsInBar;
    diffusion = diffusivity / (width * width);
  }

  @Override
  public int stateSize() {
    return cells + 1;
  }

  @Override
  public void initialize(double interfacePosition, Curve profile, double[] state) {
    CellHeat.fill(profile, interfacePosition, width, cells, state);
    state[cells] = interfacePosition;
  }

  /** Places a kernel at the front, and returns s'. */
  double speed(double[] state, FrontKernel kernel) {
    kernel.place(state[cells] / width, cells);
    return diffusion * kernel.sum(kernel.share, state) / kernel.resistance();
  }

  @Override
  public void rates(double[] state, double flux, double[] rate) {
    double entering = flux;
    for (int i = 0; i < cells - 1; i++) {
      double leaving = diffusion * (state[i] - state[i + 1]);
      rate[i] = entering - leaving;
      entering = leaving;
    }
    rate[cells - 1] = entering;
    double speed = speed(state, front);
    front.spread(front.share, -speed, rate);
    rate[cells] = speed;
  }

  @Override
  public double interfacePosition(double[] state) {
    return state[cells];
  }

  @Override
  public double storedHeat(double[] state) {
    return CellHeat.sum(state, cells);
  }

  /** Takes the rounded corner at the front out of the cells' values, and puts a sharp one back. */
  @Override
  public double scaledTemperature(double[] state, double fraction) {
    double corner = speed(state, front) / diffusion;
    double place = state[cells] / width;
    return (corner * place * (1 - fraction)
            + smoothPart(state, corner, fraction * place)
            - smoothPart(state, corner, place))
        / width;
  }

  private double smoothPart(double[] state, double corner, double place) {
    point.place(place, cells);
    double middle = withoutCorner(state, corner, point.middle);
    double right = withoutCorner(state, corner, point.middle + 1);
    double left =
        point.middle > 0
            ? withoutCorner(state, corner, point.middle - 1)
            : 3 * (middle - right) + withoutCorner(state, corner, 2);
    return point.share[0] * left + point.share[1] * middle + point.share[2] * right;
  }

  private double withoutCorner(double[] state, double corner, int cell) {
    return state[cell] - corner * front.steadyProfile(cell);
  }

  @Override
  public double fluxToHold(double[] state, double wallValue) {
    return 2 * diffusion * (wallValue * width - state[0]);
  }

  @Override
  public void errorScales(double[] state, double[] scale) {
    // A layer thinner than a cell is not resolved, so it is not worth following more closely.
    double size = Math.max(state[cells], width);
    Arrays.fill(scale, 0, cells + 1, size);
  }

  @Override
  public Optional<Linearization> linearization() {
    return Optional.of(new EnthalpyJacobian(this));
  }

  /** The kernel's curvature jumps at every cell, and the stiff cells follow it at once. */
  @Override
  public double highestOrderInTime() {
    return 2;
  }

  /** A front that swings costs about 0.3 (swing / n)². A slow one is followed all but exactly. */
  @Override
  public double stepTolerance() {
    double ofSwing = 0.03 * Math.pow(Math.min(1, swing) / (cells - SPARE_CELLS), 2);
    return swing > 0 ? Math.max(2e-9, ofSwing) : 1e-8;
  }
}
