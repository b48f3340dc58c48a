package org.stefan.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stefan.simulation.Cases.STEFAN;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.stefan.simulation.tasks.Task;
import org.stefan.simulation.tasks.Tasks;
import org.stefan.simulation.tasks.Tier;
import org.stefan.simulation.tasks.Verdict;

class AutoTest {
  /** Tasks in each tier. -Dstefan.tasks=200 makes this a study. */
  private static final int TASKS = Integer.getInteger("stefan.tasks", 1);

  private static Scenario paper(String assignments) {
    return Cases.paper(
        "controller.type=auto plant.initial_temperature=100 solver.nodes=10 integrator.tolerance=1e-5 "
            + assignments);
  }

  @ParameterizedTest
  @EnumSource
  void itFindsThePeakOfEachTier(Tier tier) {
    int missed = 0;
    for (Task task : Tasks.draw(List.of(tier), TASKS, 77)) {
      Verdict verdict = task.run(STEFAN.prepare(task.scenario().with("controller.type", "auto")));
      assertEquals(Outcome.COMPLETED, verdict.outcome(), task.name());
      missed += verdict.found() ? 0 : 1;
    }
    assertTrue(missed <= 0.03 * TASKS, missed + " missed");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "plant.initial_temperature=110 | 0.8",
        "plant.initial_interface=0 | 0.8",
        "plant.initial_interface=0.9 map.optimizer=0.2 | 0.2",
        "plant.process=freezing | 0.8",
        "map.hessian=1e-6 controller.goal=minimum | 0.8",
        "conditions.min_flux=0 | 0.8",
        "conditions.min_flux=-0.02 conditions.max_flux=0.03 | 0.8",
        "conditions.sample_period=0.11 | 0.8",
        "conditions.assumed_melting_temperature=100.05 conditions.assumed_density=1.4 | 0.8",
        "plant.front_flux=-0.02 conditions.min_flux=0 | 0.8",
        "plant.delay=2 conditions.assumed_delay=0 | 0.8",
        "plant.delay=0 plant.initial_temperature=120 | 0.8",
        "run.duration=20 | 0.8",
        "map.optimizer=1.2 | 0.95",
        "controller.max_interface=0.6 | 0.6",
        "map.type=formula map.expression=exp(-((s-0.3)/0.1)^2)+2*exp(-((s-0.8)/0.1)^2) | 0.3",
        "map.type=formula map.expression=exp(-((s-0.3)/0.1)^2)+2*exp(-((s-0.8)/0.1)^2) controller.search=global | 0.8"
      })
  void itEndsAtTheBestPlaceThatItMayReach(String assignments, double expected) {
    Summary summary = STEFAN.prepare(paper(assignments)).run();
    assertEquals(Outcome.COMPLETED, summary.outcome(), summary.reason());
    assertEquals(expected, summary.get(Metric.FINAL_INTERFACE), 0.003);
    assertTrue(summary.get(Metric.MAX_INTERFACE) < 0.97);
  }

  @Test
  void itLogsTheNoiseAndThePeak() {
    Result result =
        STEFAN.run(
            paper(
                "conditions.output_noise=0.004 conditions.sample_period=0.05 controller.period=0.05"));
    double[] noise = result.column("controller.noise");
    double[] peak = result.column("controller.peak");
    double[] error = result.column("controller.peak_error");
    int last = noise.length - 1;
    assertEquals(0.004, noise[last], 0.0006);
    assertEquals(0.8, peak[last], 3 * error[last]);
    assertTrue(error[last] < 0.02);
  }

  @ParameterizedTest
  @CsvSource({"conditions.output_noise=0.002", "conditions.min_flux=0"})
  void aRestoredRunGivesTheSameBits(String assignment) {
    Run run = STEFAN.prepare(paper(assignment + " run.duration=20 controller.period=0.04")).start();
    run.advanceTo(3);
    Run.Snapshot saved = run.save();
    double first = run.finish().get(Metric.LOST_OUTPUT);
    run.restore(saved);
    assertEquals(first, run.finish().get(Metric.LOST_OUTPUT));
  }

  @Test
  void itLearnsTheLossAndADelayThatItWasNotTold() {
    Result result =
        STEFAN.run(paper("plant.front_flux=-0.03 plant.delay=1 conditions.assumed_delay=0"));
    double[] loss = result.column("controller.loss");
    assertEquals(0.03, loss[loss.length - 1], 0.01 * 0.03);
    assertEquals(1, result.column("controller.delay")[loss.length - 1], 0.2);
  }

  @Test
  void aRunThatIsTooShortGetsAWarning() {
    assertEquals(List.of(), STEFAN.prepare(paper("")).warnings());
    assertTrue(
        STEFAN
            .prepare(paper("run.duration=5"))
            .warnings()
            .toString()
            .contains("needs a run of about"));
  }

  @Test
  void boundsOutsideTheBarAreRefused() {
    for (String bad : List.of("controller.max_interface=1", "controller.min_interface=0.9")) {
      assertThrows(InvalidScenarioException.class, () -> STEFAN.prepare(paper(bad)));
    }
  }
}
