package org.stefan.fdm.internal;

import java.util.Arrays;
import org.stefan.api.Curve;
import org.stefan.body.internal.Quadrature;

/** The heat ∫u dx in the cells of a grid. */
final class CellHeat {
  private CellHeat() {}

  /** Fills in the heat of a layer's profile, in cells of a width from the wall on. */
  static void fill(Curve profile, double thickness, double width, int cells, double[] heat) {
    double[] edges = new double[cells + 1];
    Arrays.setAll(edges, i -> Math.min(thickness, i * width));
    Arrays.fill(heat, 0, cells, 0);
    Quadrature.over(
        profile, edges, (x, amount) -> heat[Math.min(cells - 1, (int) (x / width))] += amount);
  }

  /** Sums the first entries, in two chains that the processor can overlap. */
  static double sum(double[] heat, int cells) {
    double even = cells % 2 == 0 ? 0 : heat[cells - 1];
    double odd = 0;
    for (int i = 0; i < cells - 1; i += 2) {
      even += heat[i];
      odd += heat[i + 1];
    }
    return even + odd;
  }
}
