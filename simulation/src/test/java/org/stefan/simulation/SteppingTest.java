package org.stefan.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stefan.api.Controller;
import org.stefan.api.Estimate;
import org.stefan.api.Measurement;
import org.stefan.api.SampledController;
import org.stefan.api.Saveable;
import org.stefan.api.Service;

class SteppingTest {
  private static final String NOISY =
      "run.duration=6 conditions.output_noise=0.001 conditions.interface_noise=0.0001";

  private static Run start(Scenario scenario) {
    return Cases.STEFAN.prepare(scenario).start();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "plant.delay=0",
        "conditions.sample_period=0.013",
        "solver.type=finite-difference solver.nodes=20"
      })
  void piecesAgreeWithAWholeRun(String changes) {
    Simulation simulation = Cases.STEFAN.prepare(Cases.paper("run.duration=5 " + changes));
    List<Double> whole = new ArrayList<>();
    Summary summary = simulation.run(row -> whole.add(row.get(Column.INTERFACE)));
    List<Double> pieces = new ArrayList<>();
    Run run =
        simulation.start(
            List.of(
                new Watcher(
                    simulation.outputEvery(), row -> pieces.add(row.get(Column.INTERFACE)))));
    Random random = new Random(1);
    while (run.advanceTo(run.time() + (random.nextBoolean() ? 0.5 : 0.1 * random.nextDouble()))) {
      assertEquals(Outcome.RUNNING, run.summary().outcome());
      run.measurement();
    }
    assertEquals(whole.size(), pieces.size());
    for (int row = 0; row < whole.size(); row++) {
      assertEquals(whole.get(row), pieces.get(row), 1e-7);
    }
    assertEquals(
        summary.get(Metric.MEAN_INTERFACE), run.summary().get(Metric.MEAN_INTERFACE), 1e-7);
    assertEquals(5, run.sample().get(Column.TIME));
    assertEquals(summary.get(Metric.FINAL_INTERFACE), run.sample().get("s"), 1e-7);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "controller.type=phase-safe",
        "estimator.type=moving-average conditions.sample_period=0.02",
        "conditions.min_flux=-30 integrator.type=sdirk2"
      })
  void aRestoredRunGivesTheSameBits(String changes) {
    List<Double> rows = new ArrayList<>();
    Run run =
        Cases.STEFAN
            .prepare(Cases.paper(NOISY + " " + changes))
            .start(
                List.of(
                    new Watcher(
                        0.05, row -> rows.add(row.get(Column.INTERFACE) + row.get(Column.FLUX)))));
    run.advanceTo(2.345);
    Run.Snapshot snapshot = run.save();
    rows.clear();
    Summary first = run.finish();
    List<Double> firstRows = List.copyOf(rows);
    assertEquals(Outcome.COMPLETED, first.outcome(), first.reason());

    run.restore(snapshot);
    run.command(0.1);
    run.advanceTo(2.845);
    run.restore(snapshot);
    assertEquals(2.345, run.time());
    rows.clear();
    Summary second = run.finish();
    assertEquals(firstRows, rows);
    for (Metric metric : EnumSet.complementOf(EnumSet.of(Metric.SOLVE_SECONDS))) {
      assertEquals(first.find(metric), second.find(metric), metric.key());
    }
  }

  /** E' = v(t - D), so E is the sum of the commands that have arrived. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.3, 0.037})
  void aCommandFromOutsideArrivesAfterTheDelay(double delay) {
    Run run =
        start(
            Cases.bare("controller.type=open-loop controller.flux=0.01 run.duration=3")
                .with("plant.delay", delay));
    double sent = 0;
    for (int i = 0; i < 20; i++) {
      run.command(0.1 * (i % 3));
      assertEquals(0.1 * (i % 3), run.sample().get(Column.COMMAND));
      sent += 0.01 * (i % 3);
      run.advanceTo(0.1 * (i + 1));
    }
    run.release();
    run.finish();
    assertEquals(0.5 + sent + 0.01 * (1 - delay), run.sample().get(Column.ENERGY), 1e-12);
  }

  @Test
  void commandsFromOutsideGiveWhatASampledLawGives() {
    Scenario scenario =
        Cases.bare(
            "plant.delay=0.25 run.duration=4 conditions.interface_noise=0.01 conditions.sample_period=0.1");
    Summary law =
        Plugins.with(Service.CONTROLLER, new Proportional())
            .prepare(scenario.set("controller.type=mine"))
            .run();
    Run run = start(Cases.set(scenario, "controller.type=open-loop controller.flux=0"));
    for (int i = 0; run.advanceTo(0.1 * i); i++) {
      run.command(0.8 - run.measurement().interfacePosition());
    }
    assertEquals(law.get(Metric.FINAL_INTERFACE), run.summary().get(Metric.FINAL_INTERFACE), 1e-8);
  }

  private static class Proportional implements SampledController {
    @Override
    public double period() {
      return 0.1;
    }

    @Override
    public double sample(Measurement now, Estimate estimate) {
      return 0.8 - now.interfacePosition();
    }
  }

  private static final class Remembering extends Proportional implements Saveable {
    final List<double[]> past = new ArrayList<>();
    Object extra = "";

    @Override
    public double sample(Measurement now, Estimate estimate) {
      past.add(new double[] {now.interfacePosition()});
      past.get(0)[0] += 1e-3;
      return 0.8 - past.stream().mapToDouble(s -> s[0]).average().orElseThrow();
    }
  }

  private static Run with(Controller law) {
    return Plugins.with(Service.CONTROLLER, law)
        .prepare(Cases.bare("controller.type=mine run.duration=2"))
        .start();
  }

  @Test
  void aSampledPartMustOptIn() {
    String message =
        assertThrows(IllegalStateException.class, with(new Proportional())::save).getMessage();
    assertTrue(message.contains("controller 'mine' is sampled"), message);
  }

  @Test
  void aPartsFieldsAreSavedOrRefusedByName() {
    Remembering law = new Remembering();
    Run run = with(law);
    run.advanceTo(1);
    Run.Snapshot snapshot = run.save();
    double first = run.finish().get(Metric.FINAL_INTERFACE);
    run.restore(snapshot);
    assertEquals(11, law.past.size());
    assertEquals(first, run.finish().get(Metric.FINAL_INTERFACE));

    law.extra = new Random(1);
    String message = assertThrows(IllegalStateException.class, run::save).getMessage();
    assertTrue(message.contains("field extra holds a java.util.Random"), message);
    assertThrows(IllegalArgumentException.class, () -> with(new Remembering()).restore(snapshot));
  }

  @Test
  void aCancelledRunKeepsItsResults() {
    Run[] run = new Run[1];
    run[0] =
        Cases.STEFAN
            .prepare(Scenario.paper())
            .start(
                List.of(
                    new Watcher(
                        2,
                        row -> {
                          if (row.get(Column.TIME) > 0) {
                            run[0].cancel();
                          }
                        })));
    Summary summary = run[0].finish();
    assertEquals(Outcome.CANCELLED, summary.outcome());
    assertEquals(2, summary.get(Metric.END_TIME), 0.25);
    assertThrows(IllegalStateException.class, () -> run[0].command(0));
    assertThrows(IllegalArgumentException.class, () -> run[0].advanceTo(1));
  }
}
