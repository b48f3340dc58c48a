package org.stefan.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class BaselinesTest {
  private static final String SKEWED =
      Rigs.COLD + "map.type=formula map.expression=4-(s-0.8)^2/2+0.2*(s-0.8)^3 run.duration=120 ";
  private static final String BOUNDED =
      Rigs.COLD
          + "controller.type=bounded controller.amplitude=0.1 controller.frequency=1 controller.gain=-20 run.duration=200 ";

  /** The bias is -a² Q'''/8Q'' = 0.0015. */
  @Test
  void aDecayingProbeRemovesTheBiasOfAFixedOne() {
    assertEquals(0.8015, Rigs.run(Cases.paper(SKEWED)).summary().get(Metric.MEAN_INTERFACE), 5e-5);
    Scenario decaying = Cases.paper(SKEWED + "probe.type=decaying probe.decay_rate=0.05");
    assertEquals(0.8, Rigs.run(decaying).summary().get(Metric.MEAN_INTERFACE), 1e-5);
  }

  @Test
  void aDecayingProbeKeepsItsLeastAmplitude() {
    Scenario scenario =
        Cases.paper(SKEWED + "probe.type=decaying probe.decay_rate=0.08 probe.min_amplitude=0.02");
    assertEquals(0.02, Rigs.run(scenario).summary().get(Metric.INTERFACE_AMPLITUDE), 1e-4);
    assertTrue(
        Rigs.warnings(Cases.set(scenario, "probe.min_amplitude=0 run.duration=200"))
            .contains("round-off"));
    assertTrue(
        Rigs.warnings(Cases.set(scenario, "probe.min_amplitude=0 conditions.output_noise=0.001"))
            .contains("noise"));
  }

  @Test
  void theBoundedLawStaysWithinItsSwingAboutTheLoss() {
    Result result =
        Rigs.run(
            Cases.paper(
                BOUNDED
                    + "plant.front_flux=-0.12 controller.base_flux=0.12 plant.initial_interface=0.6"));
    assertEquals(0.8, result.summary().get(Metric.MEAN_INTERFACE), 0.005);
    double[] flux = result.column(Column.FLUX);
    for (int row = 51; row < flux.length; row++) {
      assertEquals(0.12, flux[row], 0.1 + 1e-6);
    }
  }

  /** At s = 0.8 and ω = 1 the layer's lag is 0.31, so the delay may be up to 1.26. */
  @Test
  void theBoundedLawNeedsALagUnderAQuarterOfAPeriod() {
    assertEquals("[]", Rigs.warnings(Cases.paper(BOUNDED)));
    Scenario late = Cases.paper(BOUNDED + "plant.delay=1.4 plant.initial_interface=0.7");
    assertTrue(Rigs.warnings(late).contains("quarter of a period"));
    assertTrue(Cases.STEFAN.run(late).summary().get(Metric.MEAN_INTERFACE) < 0.7);
  }

  @Test
  void aConstantCurvatureOfTheWrongSignGetsAWarning() {
    assertTrue(Rigs.warnings(Cases.paper("controller.hessian=1")).contains("seeks a maximum"));
  }
}
