package org.stefan.simulation.tasks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.stefan.simulation.Metric;
import org.stefan.simulation.Outcome;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.Simulation;
import org.stefan.simulation.Stefan;
import org.stefan.simulation.Summary;
import org.stefan.simulation.tasks.internal.Sizing;

class TasksTest {
  private static final Stefan STEFAN = Stefan.create();
  private static final Scenario IDLE =
      Scenario.empty().set("controller={type: open-loop, flux: 0}");
  private static final List<Tier> TIERS = List.of(Tier.values());

  @Test
  void aTaskFollowsFromItsNameAndSeedAlone() {
    String yaml = Tasks.standard().get(2 * Tasks.PER_TIER + 6).scenario().toYaml();
    assertEquals(yaml, Tasks.named("noise-7", Tasks.SEED).scenario().toYaml());
    assertNotEquals(yaml, Tasks.named("noise-7", 1).scenario().toYaml());
    for (String name : List.of("noise", "noise-0", "noisy-7", "noise-99999999999")) {
      assertThrows(IllegalArgumentException.class, () -> Tasks.named(name, 0));
    }
  }

  @Test
  void aTaskStatesThePeakAndCurvatureThatItsMapHas() {
    for (Task task : Tasks.draw(TIERS, 4, Tasks.SEED)) {
      Simulation simulation = STEFAN.prepare(task.scenario(IDLE));
      Scale scale = task.scale();
      assertEquals(List.of(), simulation.warnings(), task.name());
      for (double time : new double[] {0, 0.4 * scale.duration(), scale.duration()}) {
        assertEquals(
            task.peak(time), simulation.optimizer(time).orElseThrow(), 1e-6 * scale.length());
      }
      assertEquals(1, Scale.of(STEFAN, task.scenario()).curvature() / scale.curvature(), 1e-4);
      Sizing standard =
          Sizing.of(simulation.medium().material(), scale.length(), simulation.delay(), 5);
      assertEquals(120, simulation.duration() / standard.period(), 0.7);
    }
  }

  @Test
  void aFrontThatStaysWhereItStartsFindsNoPeak() {
    for (Task task : Tasks.standard()) {
      double start =
          Double.parseDouble(task.scenario().get("plant.initial_interface").orElseThrow());
      assertFalse(judge(task, time -> start).found(), task.name());
    }
  }

  @Test
  void aLossDrawsTheFrontBackInMeltingAndInFreezing() {
    for (Task task : Tasks.draw(List.of(Tier.HEAT_LOSS, Tier.HEATER_ONLY), 6, Tasks.SEED)) {
      assertEquals(Outcome.VANISHED, task.run(STEFAN.prepare(task.scenario(IDLE))).outcome());
    }
  }

  /** A change here changes every score, and needs a new version of the set. */
  @Test
  void versionOneStaysAsItIs() {
    assertEquals(
        "zinc, skewed 0.21 L wide at 0.60 L, from 0.30 L, delay 0.00 L²/α, noise 1.9%",
        Tasks.named("wrong-model-3", Tasks.SEED).description());
  }

  @Test
  void theJudgeTakesTheMeanOfTenPeriods() {
    Task task = Tasks.named("far-start-1", 0);
    double length = task.scale().length();
    double period = Sizing.ofTask(task.scale().length(), task.scale().duration()).period();
    // The gap falls by 0.001 L a period to zero at 100: the ten periods up to 85 have a mean of
    // 0.02 L.
    DoubleUnaryOperator ramp =
        time ->
            task.peak(0)
                - length * Math.max(0, 0.1 - 0.001 * time / period)
                + 0.1 * length * Math.sin(2 * Math.PI * time / period);
    Verdict verdict = judge(task, ramp);
    assertEquals(0, verdict.error(), 1e-9);
    assertEquals(85, verdict.settling(), 0.11);
    Verdict off = judge(task, time -> task.peak(0) + 0.021 * length);
    assertEquals(0.021, off.error(), 1e-9);
    assertFalse(off.found() || off.lost());
    assertTrue(Double.isNaN(off.settling()));
    double[] few = {0, task.scale().duration()};
    assertThrows(IllegalArgumentException.class, () -> task.judge(few, few, completed()));
  }

  @Test
  void aTaskIsTheSameOnAnyScale() {

    for (String name : List.of("far-start-5", "wrong-model-2")) {
      Task own = Tasks.named(name, 0);
      Verdict expected = seek(own);
      // Turning the map over does not turn the noise over.
      Scenario other = Scenario.paper().with("map.hessian", own.tier() == Tier.FAR_START ? 3 : -3);
      Verdict restated = seek(own.on(Scale.of(STEFAN, other)));
      // The settings are rounded to three digits on each scale.
      assertEquals(expected.error(), restated.error(), 1e-3);
      assertEquals(1, restated.lostOutput() / expected.lostOutput(), 0.03);
      assertEquals(1, restated.heat() / expected.heat(), 0.03);
      assertEquals(1, restated.supercooling() / expected.supercooling(), 0.03);
    }
  }

  @Test
  void aHeldWallHasAScaleToo() {
    Scenario held = Scenario.paper().with("plant.wall_temperature", 110).with("map.hessian", -3);
    assertEquals(-3, Scale.of(STEFAN, held).curvature());
  }

  @Test
  void aLeadThatWasTheDelayFollowsTheTask() {
    Scenario law = STEFAN.prepare(Scenario.paper().with("controller.delay", 0)).scenario();
    Scenario posed = Tasks.named("ideal-1", 0).scenario(law);
    assertTrue(posed.get("probe.lead").isEmpty());
    assertEquals("0", posed.get("controller.delay").orElseThrow());
  }

  private static Verdict seek(Task task) {
    Scenario law =
        Sizing.ofTask(task.scale().length(), task.scale().duration())
            .predictor(task.scale().curvature());
    return task.run(STEFAN.prepare(task.scenario(law)));
  }

  private static Verdict judge(Task task, DoubleUnaryOperator path) {
    double[] times =
        DoubleStream.iterate(0, i -> i + 1)
            .limit(1201)
            .map(i -> i * task.scale().duration() / 1200)
            .toArray();
    return task.judge(times, DoubleStream.of(times).map(path).toArray(), completed());
  }

  private static Summary completed() {
    return new Summary(
        Outcome.COMPLETED, "", Map.of(Metric.LOST_OUTPUT, 0.0, Metric.HEAT_SPENT, 0.0));
  }
}
