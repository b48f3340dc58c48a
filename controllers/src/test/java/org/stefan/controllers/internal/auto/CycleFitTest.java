package org.stefan.controllers.internal.auto;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;

class CycleFitTest {
  private final CycleFit fit = new CycleFit();

  @Test
  void itRecoversACubicThatMovesAndRises() {
    fit.restart(100, 0.5, 1e-4);
    for (int i = 0; i < 60; i++) {
      double x = 0.01 + 0.05 * Math.cos(0.1 * i);
      fit.read(100 + i, 0.5 + 1e-4 * i + x, 7 + 0.01 * i + 2 * x - 30 * x * x + 40 * x * x * x);
    }
    assertTrue(fit.solve());
    double cube = fit.coefficient(CycleFit.CUBE);
    double square =
        fit.coefficient(CycleFit.SQUARE) - cube * fit.leak(CycleFit.CUBE, CycleFit.SQUARE);
    double linear =
        fit.coefficient(CycleFit.LINEAR)
            - square * fit.leak(CycleFit.SQUARE, CycleFit.LINEAR)
            - cube * fit.leak(CycleFit.CUBE, CycleFit.LINEAR);
    assertEquals(40, cube, 1e-7);
    assertEquals(-30, square, 1e-8);
    assertEquals(2, linear, 1e-9);
  }

  /** Noise that is held for four readings has the correlation 3/4 between neighbours. */
  @Test
  void itMeasuresTheNoiseAndHowLongItLasts() {
    Random random = new Random(1);
    double noise = 0;
    for (int i = 0; i < 20_000; i++) {
      noise = i % 4 == 0 ? 0.1 * random.nextGaussian() : noise;
      double x = 0.1 * Math.sin(0.01 * i);
      fit.read(i, x, noise - x * x);
    }
    assertTrue(fit.solve());
    assertEquals(0.1, Math.sqrt(fit.variance()), 0.003);
    assertEquals(0.75, fit.correlation(), 0.02);
  }

  @Test
  void aFrontAtRestFixesNothing() {
    for (int i = 0; i < 60; i++) {
      fit.read(i, 0.3, 1);
    }
    assertFalse(fit.solve());
  }
}
