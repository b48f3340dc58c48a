package org.stefan.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stefan.api.Controller;
import org.stefan.api.Service;

@Timeout(60)
class EarlyEndTest {
  private static Summary ended(Result result, Outcome outcome, String words) {
    assertEquals(outcome, result.summary().outcome(), result.summary().reason());
    assertTrue(result.summary().reason().contains(words), result.summary().reason());
    for (Column column : List.of(Column.INTERFACE, Column.FLUX, Column.COMMAND, Column.ENERGY)) {
      assertTrue(Arrays.stream(result.column(column)).allMatch(Double::isFinite), column.key());
    }
    double[] times = result.column(Column.TIME);
    assertEquals(result.summary().get(Metric.END_TIME), times[times.length - 1], 0.0101);
    return result.summary();
  }

  @Test
  void thePrintedLoopMeltsThrough() {
    Summary summary =
        ended(
            Cases.STEFAN.run(Cases.example("paper-as-printed")),
            Outcome.MELTED_THROUGH,
            "end of the bar");
    assertEquals(0.63, summary.get(Metric.END_TIME), 0.005);
  }

  @Test
  void theEventIsLocated() {
    Scenario wave =
        Cases.bare(
            "controller.type=open-loop controller.flux=exp(t) plant.initial_interface=0 plant.length=0.777");
    assertEquals(
        0.777,
        ended(Cases.STEFAN.run(wave), Outcome.MELTED_THROUGH, "0.777").get(Metric.END_TIME),
        1e-7);
  }

  @Test
  void aTouchBetweenNodesIsSeen() {
    double peak = Cases.STEFAN.run(Cases.paper("")).summary().get(Metric.MAX_INTERFACE);
    ended(
        Cases.STEFAN.run(Scenario.paper().with("plant.length", peak - 1e-6)),
        Outcome.MELTED_THROUGH,
        "end of the bar");
  }

  @ParameterizedTest
  @ValueSource(strings = {"chebyshev", "finite-difference"})
  void theLiquidVanishesWhenItsEnergyIsGone(String solver) {
    Result result =
        Cases.STEFAN.run(
            Cases.bare("controller.type=open-loop controller.flux=-0.1 solver.type=" + solver));
    assertEquals(5, ended(result, Outcome.VANISHED, "froze away").get(Metric.END_TIME), 1e-4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"chebyshev", "finite-difference"})
  void strongSupercoolingBlowsUp(String solver) {
    Result result = Cases.STEFAN.run(Cases.paper("probe.amplitude=0.02 solver.type=" + solver));
    assertEquals(0.638, ended(result, Outcome.DIVERGED, "supercooled").get(Metric.END_TIME), 1e-3);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5})
  void aValueThatIsNoNumberNamesItsPart(double delay) {
    Result result =
        Cases.STEFAN.run(
            Cases.bare("controller.type=open-loop controller.flux=sqrt(1-t)")
                .with("plant.delay", delay));
    assertEquals(
        1, ended(result, Outcome.DIVERGED, "controller 'open-loop'").get(Metric.END_TIME), 1e-9);
  }

  @Test
  void aLawThatChattersIsStopped() {
    Controller relay =
        (now, estimate, state, rate) ->
            -Math.signum(now.interfacePosition() + now.storedHeat() - 0.6);
    ended(
        Plugins.with(Service.CONTROLLER, relay).run(Cases.bare("controller.type=mine")),
        Outcome.DIVERGED,
        "time step");
  }

  @Test
  void aPartThatThrowsIsNamed() {
    Controller faulty = (now, estimate, state, rate) -> now.time() < 2 ? 0 : state[7];
    Summary summary =
        Plugins.with(Service.CONTROLLER, faulty).run(Cases.bare("controller.type=mine")).summary();
    assertEquals(Outcome.FAILED, summary.outcome());
    assertTrue(
        summary.reason().contains("controller 'mine' threw java.lang.ArrayIndexOutOfBounds"),
        summary.reason());
  }

  @Test
  void theWorkLimitHolds() {
    assertEquals(
        500,
        ended(
                Cases.STEFAN.run(Cases.paper("run.max_steps=500")),
                Outcome.WORK_LIMIT,
                "run.max_steps")
            .get(Metric.STEPS));
  }

  @Test
  void anObserversExceptionIsNotSwallowed() {
    assertThrows(
        UncheckedIOException.class,
        () ->
            Cases.STEFAN
                .prepare(Scenario.paper())
                .run(
                    sample -> {
                      throw new UncheckedIOException(new IOException("disk full"));
                    }));
  }

  /** Before any flux arrives, this loop's ∫U outgrows the bar many times over. */
  @Test
  void theTightestToleranceBearsAStateFarAboveItsScale() {
    Scenario wild = Cases.paper("run.duration=0.55 probe.amplitude=0.02");
    Summary tight = Cases.STEFAN.prepare(wild.with("integrator.tolerance", 1e-13)).run();
    assertEquals(Outcome.COMPLETED, tight.outcome(), tight.reason());
  }
}
