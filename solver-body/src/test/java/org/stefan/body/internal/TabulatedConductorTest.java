package org.stefan.body.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class TabulatedConductorTest {
  @Test
  void integratesBothProperties() {
    Conductor phase = new TabulatedConductor(u -> Math.exp(-u), u -> 1 + u * u, 0, 0.01);
    for (double u : new double[] {2, -1.5, 1e-7, 0, 0.3}) {
      assertEquals(u + u * u * u / 3, phase.heatAt(u), 1e-10 * Math.abs(u));
      phase.atHeat(u + u * u * u / 3);
      assertEquals(u, phase.value, 1e-10 * Math.abs(u));
      assertEquals(-Math.expm1(-u), phase.potential, 1e-10 * Math.abs(u));
      assertEquals(Math.exp(-u) / (1 + u * u), phase.potentialSlope, 1e-6);
    }
  }

  @Test
  void findsAJumpThatNobodyAnnounced() {
    Conductor phase = new TabulatedConductor(u -> 1, u -> u < 0.1234 ? 100 : 1, 0, 0.01);
    assertEquals(12.34 + 0.8766, phase.heatAt(1), 1e-8);
  }

  @Test
  void givesTheSameBitsWhateverItWasAskedBefore() {
    Conductor fresh = new TabulatedConductor(Math::cosh, Math::exp, 0, 0.01);
    Conductor used = new TabulatedConductor(Math::cosh, Math::exp, 0, 0.01);
    used.atHeat(5);
    used.atHeat(0.3);
    fresh.atHeat(0.3);
    assertEquals(fresh.potential, used.potential);
  }

  @Test
  void saysWhereAPropertyStopsBeingPositive() {
    Conductor phase = new TabulatedConductor(u -> 1 - u, u -> 1, 0, 0.01);
    assertTrue(phase.beyondLimits(0.999) < 0);
    assertTrue(phase.beyondLimits(-3) < 0);
    assertEquals(0.5, phase.beyondLimits(1.5), 1e-5);
  }
}
