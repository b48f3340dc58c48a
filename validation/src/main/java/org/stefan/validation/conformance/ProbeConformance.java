package org.stefan.validation.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.DoubleSummaryStatistics;
import org.junit.jupiter.api.Test;
import org.stefan.api.ProbingSignal;
import org.stefan.api.Service;
import org.stefan.simulation.Column;
import org.stefan.simulation.Result;
import org.stefan.simulation.Scenario;

/** Tries a probe with no command and no delay, so that all motion is its own. */
public abstract class ProbeConformance extends PartConformance<ProbingSignal> {
  private static final int ROWS_PER_PERIOD = 32;
  private static final int PERIODS = 16;

  protected ProbeConformance() {
    super(Service.PROBE);
  }

  @Override
  final Scenario setting() {
    return openLoop();
  }

  @Test
  void swingsTheInterfaceAtItsFrequencyAndAddsNoNetHeat() {
    ProbingSignal probe = trial().instance(scenario());
    assertTrue(probe.frequency() > 0 && probe.initialAmplitude() > 0, "ω and a must be above 0");
    double period = 2 * Math.PI / probe.frequency();
    Result result =
        trial()
            .run(
                scenario()
                    .with("run.duration", PERIODS * period)
                    .with("run.output_every", period / ROWS_PER_PERIOD));
    double[] position = result.column(Column.INTERFACE);
    double[] energy = result.column(Column.ENERGY);
    double sine = 0;
    double cosine = 0;
    for (int row = position.length - ROWS_PER_PERIOD; row < position.length; row++) {
      double angle = 2 * Math.PI * row / ROWS_PER_PERIOD;
      sine += position[row] * Math.sin(angle) * 2 / ROWS_PER_PERIOD;
      cosine += position[row] * Math.cos(angle) * 2 / ROWS_PER_PERIOD;
      assertEquals(
          energy[row - ROWS_PER_PERIOD],
          energy[row],
          0.01 * probe.initialAmplitude(),
          "the energy does not repeat after a period: the flux has a mean, or another frequency");
    }
    assertTrue(
        Math.hypot(sine, cosine) > 0.01 * probe.initialAmplitude(),
        "the interface hardly moves at the probe's frequency");
  }

  /** E' = S and P' = S, so E - P = s - a sin ωt + X stays where it began. */
  @Test
  void accountsForTheHeatThatItSends() {
    DoubleSummaryStatistics rest = new DoubleSummaryStatistics();
    trial()
        .watch(
            scenario(),
            now ->
                rest.accept(
                    now.interfacePosition()
                        - now.probeAmplitude() * now.sine()
                        + now.excessHeat()));
    assertEquals(
        rest.getMin(),
        rest.getMax(),
        1e-3 * trial().instance(scenario()).initialAmplitude(),
        "storedHeat + a sin ωt must be the integral of flux");
  }
}
