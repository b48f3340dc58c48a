package org.stefan.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stefan.simulation.sweep.Sweep;

class ErrorEstimateTest {
  /** The true error is that against the independent reference. */
  @ParameterizedTest
  @CsvSource({
    "'', ''",
    "solver.nodes=5, solver.nodes",
    "solver.nodes=10, ''",
    "integrator.tolerance=1e-2 run.duration=100, integrator.tolerance",
    "solver.type=finite-difference solver.nodes=20, solver.nodes",
    "solver.type=enthalpy solver.nodes=25 integrator.tolerance=1e-5, solver.nodes",
    "integrator.type=sdirk2 integrator.step=0.02, integrator.step",
    "integrator.type=backward-euler integrator.step=0.01, integrator.step"
  })
  void theEstimateIsNearTheTrueErrorAndNamesTheSetting(String settings, String blamed) {
    List<double[]> reference = Cases.reference("paper");
    List<Double> positions = new ArrayList<>();
    Watcher rows = new Watcher(0.01, row -> positions.add(row.get(Column.INTERFACE)));
    CheckedRun run =
        Cases.STEFAN.prepare(Cases.paper("run.duration=10 " + settings)).runChecked(List.of(rows));
    double error =
        reference.stream()
            .filter(row -> row[0] <= run.summary().get(Metric.END_TIME))
            .mapToDouble(row -> Math.abs(row[1] - positions.get((int) Math.round(100 * row[0]))))
            .max()
            .orElseThrow();
    double ratio = run.summary().get(Metric.INTERFACE_ERROR) / error;
    assertTrue(ratio > 1 && ratio < 30, "the estimate is " + ratio + " times " + error);
    List<String> named =
        List.of("solver.nodes", "integrator.tolerance", "integrator.step").stream()
            .filter(run.warning().orElse("")::contains)
            .toList();
    assertEquals(blamed, String.join(" ", named), run.warning().toString());
  }

  @Test
  void aCoarseGridAtAJumpGetsAWarning() {
    CheckedRun run =
        Cases.STEFAN.prepare(TrueNumbersTest.trap("coarse-enthalpy")).runChecked(List.of());
    assertTrue(run.warning().orElseThrow().contains("solver.nodes"));
  }

  @Test
  void checkingChangesNoOtherNumber() {
    Simulation simulation = Cases.STEFAN.prepare(Cases.paper("run.duration=2"));
    Summary plain = simulation.run();
    assertFalse(plain.find(Metric.INTERFACE_ERROR).isPresent());
    assertEquals(
        plain.get(Metric.FINAL_INTERFACE),
        simulation.runChecked(List.of()).summary().get(Metric.FINAL_INTERFACE));
  }

  @Test
  void aSweepChecksItsEndsAndASample() {
    Scenario grid =
        Cases.paper("run.duration=0.1")
            .set("sweep.grid={plant.delay: {from: 0.2, to: 1, count: 60}}");
    List<Integer> checked = new ArrayList<>();
    Sweep.of(Cases.STEFAN, grid)
        .run(
            IntStream.range(0, 60),
            1,
            row ->
                row.summary()
                    .find(Metric.INTERFACE_ERROR)
                    .ifPresent(error -> checked.add(row.run())));
    assertEquals(List.of(0, 34, 59), checked);
  }
}
