package org.stefan.simulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stefan.simulation.Cases.STEFAN;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Real plants against independent programs and exact solutions. */
class RealPlantsTest {
  private static final Path FOLDER = Path.of("src/test/resources/plants");

  /** The unit material over a solid with k = 2 and c = 0.8, at 0.5 below its melting point. */
  private static final String SOLID =
      "far_phase.conductivity=2 far_phase.heat_capacity=0.8 far_phase.initial_temperature=-0.5 ";

  private static Scenario stored(String name) {
    return Scenario.read(FOLDER.resolve(name + ".yaml"));
  }

  private static Scenario unit(String assignments) {
    return Cases.set(
        Cases.bare("material.melting_temperature=0 plant.length=1 plant.initial_interface=0")
            .without("plant.initial_temperature")
            .without("plant.initial_profile")
            .without("run.output_every"),
        assignments);
  }

  private static Summary summary(String assignments) {
    return STEFAN.prepare(unit(assignments)).run();
  }

  private static List<String> names(Summary summary) {
    return summary.events().stream().map(Occurrence::name).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "aluminium-onset, 20.429144 155.62662",
    "gallium-cooled-end, ''",
    "ice-variable, 0",
    "lake-ice, 0",
    "paraffin-loss-lag, ''",
    "pcm-tube, 0.18636839 9360.2709",
    "tin-pulses, 5.1031003 122.06094 155.17256"
  })
  void everySolverMeetsTheReference(String name, String eventTimes) throws IOException {
    double[] expected =
        Arrays.stream(eventTimes.split(" "))
            .filter(text -> !text.isEmpty())
            .mapToDouble(Double::parseDouble)
            .toArray();
    List<Occurrence> events = compare(name, stored(name), 1e-8, 1e-5).events();
    assertEquals(expected.length, events.size(), events.toString());
    for (int i = 0; i < expected.length; i++) {
      assertEquals(expected[i], events.get(i).time(), 1e-6 * expected[i]);
    }
    for (String solver : List.of("finite-difference", "enthalpy")) {
      Scenario coarse = stored(name).with("solver.type", solver).with("solver.nodes", 50);
      assertEquals(expected.length, compare(name, coarse, 2e-4, 0.1).events().size());
    }
  }

  @Test
  void aMeltingRangeMeetsItsExactSolution() throws IOException {
    compare("melting-range", stored("melting-range").with("solver.nodes", 200), 2e-4, 0);
  }

  private static Summary compare(String name, Scenario scenario, double share, double kelvin)
      throws IOException {
    Result result = STEFAN.run(scenario);
    List<String> lines = Files.readAllLines(FOLDER.resolve(name + ".csv"));
    double length = STEFAN.prepare(scenario).length();
    for (int row = 1; row < lines.size(); row++) {
      double[] cells =
          Arrays.stream(lines.get(row).split(",")).mapToDouble(Double::parseDouble).toArray();
      assertEquals(cells[1], result.column(Column.INTERFACE)[row], share * length, lines.get(row));
      assertEquals(cells[2], result.column(Column.WALL_TEMPERATURE)[row], kelvin, lines.get(row));
    }
    assertEquals(0, result.summary().get(Metric.ENERGY_ERROR), 1e-10);
    assertEquals(0, result.summary().get(Metric.SUPERCOOLING));
    return result.summary();
  }

  /** The times are roots of the series for the wall's temperature under a constant flux. */
  @ParameterizedTest
  @CsvSource({"planar, 0.0783911792263", "cylinder, 0.0537932779668", "sphere, 0.0416245736298"})
  void aColdBodyMeltsFromItsSurfaceToItsCentre(String shape, double onset) {
    Result result =
        STEFAN.run(
            unit(
                SOLID
                    + "controller.type=open-loop controller.flux=2 run.duration=6 plant.radius=1"
                    + " plant.direction=inward plant.geometry="
                    + shape));
    assertEquals(List.of("birth", "completion"), names(result.summary()));
    assertEquals(onset, result.summary().events().get(0).time(), 1e-7 * onset);
    // Long afterwards the profile is a parabola above a mean that the energy gives.
    int dimensions = 1 + List.of("planar", "cylinder", "sphere").indexOf(shape);
    double[] wall = result.column(Column.WALL_TEMPERATURE);
    assertEquals(12 * dimensions - 1.4 + 2.0 / (dimensions + 2), wall[wall.length - 1], 1e-7);
  }

  /** Neumann's solution with two phases, λ = 0.460120524237, long after t = 0. */
  @ParameterizedTest
  @CsvSource({"chebyshev, 1e-7, 1e-7", "chebyshev, 1e-11, 1e-7", "finite-difference, 1e-4, 1e-4"})
  void aWallThatComesOnLateMeltsAColdSolid(String solver, double tolerance, double error) {
    Run run =
        STEFAN
            .prepare(
                unit(SOLID + "plant.wall_temperature=1.5*step(t-100)-0.5 run.duration=100.01")
                    .with("solver.type", solver)
                    .with("integrator.tolerance", tolerance))
            .start();
    run.advanceTo(100.01);
    assertEquals(0.0920241048474, run.sample().get(Column.INTERFACE), error);
    // 0.5 (erfc(νx / 2√t) / erfc(νλ) - 1) at x = 0.2, with ν² = 0.4
    assertEquals(-0.2274071989, run.measurement().temperature(0.2), 10 * error);
  }

  @ParameterizedTest
  @CsvSource({"radau, 1e-7", "sdirk2, 1e-6", "backward-euler, 1e-6"})
  void anyImplicitIntegratorFindsTheSteadyFront(String integrator, double error) {
    Summary summary =
        summary(
            SOLID
                + "controller.type=open-loop controller.flux=1 plant.side_loss=2 plant.ambient=-0.5"
                + " run.duration=60 solver.nodes=12 integrator.type="
                + integrator);
    assertEquals(0.340288843636, summary.get(Metric.FINAL_INTERFACE), error);
  }

  /** The wave s = t, with 1.4 (e^z - 1) behind it and 0.5 (e^(0.4 z) - 1) ahead, for z = t - x. */
  @Test
  void anExplicitIntegratorFollowsATwoPhaseWave() {
    Summary summary =
        summary(
            SOLID
                + "far_phase.initial_profile=0.5*(exp(-0.4*x)-1) far_end.flux=-0.4*exp(0.4*(t-1))"
                + " controller.type=open-loop controller.flux=1.4*exp(t) run.duration=0.5"
                + " solver.type=enthalpy solver.nodes=20 integrator.type=runge-kutta");
    assertEquals(0.5, summary.get(Metric.FINAL_INTERFACE), 1e-3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"chebyshev", "finite-difference", "enthalpy"})
  void iceWaitsForFrostAndGrowsAgain(String solver) {
    String days =
        "wall.heat_transfer=4 wall.ambient=0.2*sin(2*pi*t)-0.05 run.duration=2.2 solver.nodes=20"
            + " solver.type="
            + solver;
    assertEquals(Outcome.VANISHED, summary(days).outcome());
    Summary again = summary(days + " plant.regrow=true");
    assertEquals(List.of("birth", "vanishing", "birth", "vanishing", "birth"), names(again));
    for (int day = 0; day < 3; day++) {
      assertEquals(day + Math.asin(0.25) / (2 * Math.PI), again.events().get(2 * day).time(), 1e-9);
    }
  }

  @Test
  void aSecondFrontIsReportedAndNotClipped() {
    Summary hotEnd = summary(SOLID + "far_end.temperature=0.3 run.duration=10");
    assertEquals(0.3, hotEnd.get(Metric.SUPERHEATING), 1e-9);
    // A complete melt that the side draws towards -0.2 ends there.
    Summary cooled =
        summary(
            SOLID
                + "controller.type=open-loop controller.flux=20*step(0.5-t) plant.side_loss=1"
                + " plant.ambient=-0.2 run.duration=30");
    assertEquals(1, cooled.get(Metric.FINAL_INTERFACE));
    assertEquals(0.2, cooled.get(Metric.SUPERCOOLING), 1e-8);
  }

  /** The solid starts 0.005 K cold, at a mean c of 0.85; 0.4 is put in, and then 0.1 taken out. */
  @Test
  void withARangeTheWallFreezesBesideTheMelt() {
    Run run =
        STEFAN
            .prepare(
                unit(
                    SOLID
                        + "far_phase.initial_temperature=-0.005 material.melting_range=0.01"
                        + " controller.type=open-loop solver.type=enthalpy solver.nodes=40 run.duration=0.25"
                        + " controller.flux=2-4*step(t-0.2)"))
            .start();
    run.advanceTo(0.25);
    assertTrue(run.sample().temperature(0) < -0.02, "frozen at the wall");
    assertTrue(run.sample().temperature(0.2) > 0.005, "liquid behind it");
    assertEquals(0.29575, run.sample().get(Column.ENERGY), 1e-7);
    assertEquals(0, run.summary().get(Metric.SUPERCOOLING));
  }

  @Test
  void aRunWithEventsIsRestoredBitForBit() {
    Run run = STEFAN.prepare(stored("tin-pulses")).start();
    run.advanceTo(100);
    var saved = run.save();
    double[][] ends = new double[2][];
    for (int k = 0; k < 2; k++) {
      run.restore(saved);
      run.advanceTo(170);
      ends[k] = new double[] {run.sample().get(Column.INTERFACE), run.sample().temperature(0.02)};
    }
    assertArrayEquals(ends[0], ends[1]);
  }

  /** The wave s = t with e^t - 1 at the wall, against records that are off by known amounts. */
  @Test
  void theMisfitIsTakenAtTheRecordsOwnTimes(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("record.csv");
    Files.writeString(
        file, "t,s,wall\n-1,7,7\n0.123,0.126,0.130884421\n0.4,0.396,0.691824698\n2,7,7\n");
    Summary summary =
        summary(
            "wall.heat_transfer=4 wall.ambient=1.25*exp(t)-1 run.duration=0.5"
                + " measured.interface.time=t measured.interface.value=s"
                + " measured.wall_temperature.time=t measured.wall_temperature.value=wall"
                + (" measured.interface.file=" + file)
                + (" measured.wall_temperature.file=" + file));
    assertEquals(Math.sqrt(12.5e-6), summary.get(Metric.MISFIT), 1e-8);
    assertEquals(Math.sqrt(0.02), summary.get(Metric.WALL_MISFIT), 1e-8);
  }
}
