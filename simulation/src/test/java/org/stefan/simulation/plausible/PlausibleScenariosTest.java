package org.stefan.simulation.plausible;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stefan.simulation.CheckedRun;
import org.stefan.simulation.Column;
import org.stefan.simulation.Metric;
import org.stefan.simulation.Outcome;
import org.stefan.simulation.Result;
import org.stefan.simulation.Simulation;
import org.stefan.simulation.Stefan;
import org.stefan.simulation.Summary;
import org.stefan.simulation.Watcher;

/**
 * Holds random scenarios against exact heat balances and fine solutions. The whole study is {@code
 * -Dstefan.scenarios=2000}; {@code -Dstefan.first=N} starts from another seed.
 */
class PlausibleScenariosTest {
  private static final Stefan STEFAN = Stefan.create();
  private static final int COUNT = Integer.getInteger("stefan.scenarios", 12);
  private static final int FIRST = Integer.getInteger("stefan.first", 0);

  /** What the fine solution itself may be off by, as a share of the bar. */
  private static final double RESOLUTION = 1e-9;

  private final List<String> faults = new ArrayList<>();
  private final List<String> underestimated = new ArrayList<>();
  private int off;
  private int warned;
  private int endedEarly;

  @Test
  void noNumberIsWrongInSilence() {
    for (int seed = FIRST; seed < FIRST + COUNT; seed++) {
      int before = faults.size();
      int known = underestimated.size();
      Plausible drawn = new Plausible(seed);
      study("seed " + seed + ": ", drawn);
      if (faults.size() > before || underestimated.size() > known) {
        System.out.println(
            faults.subList(before, faults.size())
                + " "
                + underestimated.subList(known, underestimated.size()));
        System.out.println(drawn.scenario.toString().replaceAll("\\s+", " "));
      }
    }
    System.out.printf(
        "%d scenarios: %d off by over 1e-5 L, %d warned, %d ended early, %d faults, %d underestimated%n",
        COUNT, off, warned, endedEarly, faults.size(), underestimated.size());
    assertEquals(List.of(), faults);
    assertTrue(underestimated.size() <= COUNT / 100, underestimated.toString());
  }

  /** Births that once failed: in round-off at a held wall, and within a coarse grid's error. */
  @ParameterizedTest
  @ValueSource(ints = {838, 1057, 2617, 3615})
  void hardSeedsAreSolved(int seed) {
    study("", new Plausible(seed));
    assertEquals(List.of(), faults);
  }

  private void study(String name, Plausible drawn) {
    Simulation simulation = STEFAN.prepare(drawn.scenario);
    DoubleStream.Builder rows = DoubleStream.builder();
    CheckedRun run =
        simulation.runChecked(
            List.of(
                new Watcher(simulation.outputEvery(), row -> rows.add(row.get(Column.INTERFACE)))));
    Summary summary = run.summary();
    Result fine =
        STEFAN.run(drawn.twin.with("solver.nodes", 56).with("integrator.tolerance", 1e-10));
    Outcome expected = fine.summary().outcome();
    if (expected == Outcome.DIVERGED
        || expected == Outcome.FAILED
        || expected == Outcome.WORK_LIMIT) {
      faults.add(name + "the fine solution failed " + fine.summary().reason());
      return;
    }
    checkBalance(name, drawn, fine);
    endedEarly += summary.outcome() == Outcome.COMPLETED ? 0 : 1;
    if (summary.outcome() != expected) {
      faults.add(name + summary.outcome() + ", not " + expected + " " + summary.reason());
      return;
    }
    if (drawn.onlyHeats) {
      checkMaximumPrinciple(name, simulation, summary);
    }
    double error = distance(rows.build().toArray(), summary, fine) / drawn.length;
    double estimate = summary.find(Metric.INTERFACE_ERROR).orElse(0) / drawn.length;
    off += error > CheckedRun.TOLERATED ? 1 : 0;
    warned += run.warning().isPresent() ? 1 : 0;
    if (error > CheckedRun.TOLERATED && run.warning().isEmpty()) {
      faults.add(name + "off by " + error + " L in silence; the estimate is " + estimate);
    }
    if (estimate < (error - RESOLUTION) / 3) {
      underestimated.add(name + "off by " + error + " L, estimated as " + estimate);
    }
  }

  /** Anchors the fine solution, and through it the run, to the exact heat. */
  private void checkBalance(String name, Plausible drawn, Result fine) {
    DoubleUnaryOperator exact = drawn.energy;
    double[] times = fine.column(Column.TIME);
    double[] energy = fine.column(Column.ENERGY);
    for (int row = 0; exact != null && row < times.length; row++) {
      double gap = Math.abs(energy[row] - exact.applyAsDouble(times[row])) / drawn.length;
      if (gap > 10 * RESOLUTION) {
        faults.add(name + "the fine solution's heat is off by " + gap + " L at t = " + times[row]);
        return;
      }
    }
  }

  private void checkMaximumPrinciple(String name, Simulation simulation, Summary summary) {
    boolean freezing = simulation.medium().freezing();
    boolean heldWall = simulation.scenario().get("plant.wall_temperature").isPresent();
    for (Metric metric : List.of(Metric.SUPERCOOLING, Metric.SUPERCOOLED_TIME, Metric.RECESSION)) {
      if (summary.get(metric) != 0) {
        faults.add(name + metric.key() + " is " + summary.get(metric));
      }
    }
    if (!freezing && summary.get(Metric.MIN_TEMPERATURE) < simulation.medium().temperature(0)) {
      faults.add(name + "min_temperature is " + summary.get(Metric.MIN_TEMPERATURE));
    }
    if (!freezing && !heldWall && summary.get(Metric.MIN_FLUX) < 0) {
      faults.add(name + "min_flux is " + summary.get(Metric.MIN_FLUX));
    }
  }

  private static double distance(double[] positions, Summary summary, Result fine) {
    double[] exact = fine.column(Column.INTERFACE);
    double largest =
        Math.abs(summary.get(Metric.FINAL_INTERFACE) - fine.summary().get(Metric.FINAL_INTERFACE));
    for (int row = 0; row < Math.min(positions.length, exact.length); row++) {
      largest = Math.max(largest, Math.abs(positions[row] - exact[row]));
    }
    return largest;
  }
}
