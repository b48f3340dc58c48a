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

  /** Sums the first entries, in four chains that the processor can overlap. */
  static double sum(double[] heat, int cells) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int whole = cells & ~3;
    for (int i = 0; i < whole; i += 4) {
      first += heat[i];
      second += heat[i + 1];
      third += heat[i + 2];
      fourth += heat[i + 3];
    }
    for (int i = whole; i < cells; i++) {
      first += heat[i];
    }
    return (first + second) + (third + fourth);
  }
}
