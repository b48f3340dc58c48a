package org.stefan.simulation.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stefan.simulation.InvalidScenarioException;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.Stefan;

class SweepDesignTest {
  private static final Stefan STEFAN = Stefan.create();

  @Test
  void theLastKeyVariesFastestAndRangesGiveTidyValues() {
    Sweep sweep =
        sweep(
            "grid={controller.gain: {from: -0.001, to: -1, count: 4, scale: log},"
                + " plant: {delay: {from: 0.1, to: 0.5, count: 5}}}",
            "grid.solver.nodes={from: 8, to: 32, count: 3, scale: log}");
    assertEquals(60, sweep.size());
    assertEquals(List.of("-0.001", "-0.01", "-0.1", "-1"), sweep.dimensions().get(0).levels());
    assertEquals(List.of("0.1", "0.2", "0.3", "0.4", "0.5"), sweep.dimensions().get(1).levels());
    assertEquals("s", sweep.dimensions().get(1).unit());
    assertEquals(List.of("-0.01", "0.3", "16"), sweep.values(15 + 2 * 3 + 1));
    assertEquals(Optional.of("32"), sweep.scenario(59).get("solver.nodes"));
  }

  @Test
  void aKeyHasTheUnitThatTheSweepsTypesAgreeOn() {
    assertEquals("m²/s per unit of y", unitOfGain("predictor"));
    assertEquals("m²/s per unit of y", unitOfGain("[plain, predictor]"));
    assertEquals("rad per unit of y", unitOfGain("bounded"));
    assertEquals("", unitOfGain("[bounded, predictor]"));
    assertEquals(
        "m²/s per unit of y", sweep("grid.controller.gain=[-1, -2]").dimensions().get(0).unit());
  }

  private static String unitOfGain(String types) {
    return sweep("grid.controller.gain=[-1, -2]", "grid.controller.type=" + types)
        .dimensions()
        .get(0)
        .unit();
  }

  @Test
  void repeatsCountOnFromTheScenariosSeed() {
    Sweep sweep =
        Sweep.of(STEFAN, scenario("grid.plant.delay=[0, 1]", "repeats=3").set("conditions.seed=7"));
    assertEquals(List.of("1", "9"), sweep.values(5));
    assertEquals(4, sweep.runOf(1, 1));

    Sweep inTheGrid = sweep("grid={conditions.seed: [5, 6, 7], plant.delay: [0, 1]}");
    assertEquals(3, inTheGrid.repeats());
    assertEquals(List.of("7", "1"), inTheGrid.values(inTheGrid.runOf(1, 2)));
  }

  @Test
  void sobolStartsWithItsKnownPoints() {
    Sweep sweep =
        sweep("sobol={plant.delay: {from: 0, to: 1}, map.optimum: {from: 0, to: 8}}", "samples=4");
    assertEquals(
        List.of(List.of("0", "0"), List.of("0.5", "4"), List.of("0.75", "2"), List.of("0.25", "6")),
        IntStream.range(0, 4).mapToObj(sweep::values).toList());
  }

  @Test
  void shiftedSobolPutsOnePointInEachCellOfLogarithmicAndWholeRanges() {
    Sweep sweep =
        sweep(
            "sobol={controller.pole: {from: 1, to: 10000, scale: log},"
                + " solver.nodes: {from: 8, to: 11}}",
            "samples=16",
            "seed=3");
    Set<String> cells = new HashSet<>();
    for (int run = 0; run < 16; run++) {
      List<String> values = sweep.values(run);
      cells.add((int) Math.log10(Double.parseDouble(values.get(0))) + " " + values.get(1));
    }
    assertEquals(16, cells.size());
    assertNotEquals("1", sweep.values(0).get(0));
  }

  @Test
  void randomPointsAreUniformIndependentAndFollowTheSeed() {
    String keys = "random={plant.delay: {from: 0, to: 1}, map.optimum: {from: 0, to: 1}}";
    Sweep sweep = sweep(keys, "samples=4000");
    int[] cells = new int[16];
    for (int run = 0; run < sweep.size(); run++) {
      List<Integer> at =
          sweep.values(run).stream().map(text -> (int) (4 * Double.parseDouble(text))).toList();
      cells[4 * at.get(0) + at.get(1)]++;
    }
    // The 99.9% point of chi-squared with 15 degrees of freedom.
    assertTrue(Arrays.stream(cells).mapToDouble(n -> (n - 250) * (n - 250) / 250.0).sum() < 37.7);
    assertEquals(sweep.values(5), sweep(keys, "samples=6").values(5));
    assertNotEquals(sweep.values(5), sweep(keys, "samples=6", "seed=1").values(5));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          grid={}                                                     | varies nothing
          grid=[1, 2]                                                 | must give keys their values
          gird.plant.delay=[1]                                        | did you mean grid?
          grid.plant.dealy=[1, 2]                                     | did you mean plant.delay?
          grid.plant.delay=[]                                         | at least one value
          grid.plant.delay=[1, 1.0]                                   | more than once
          grid.plant.delay=[1, -1]                                    | the first is run 1
          grid.plant.delay={from: 0, to: 1}                           | lacks count
          grid.plant.delay={from: 0, to: 1, count: 0}                 | a whole number
          grid.plant.delay={from: 0, to: x, count: 2}                 | must be a number
          grid.plant.delay={from: 1, to: 1, count: 2}                 | must differ
          grid.plant.delay={from: 0, to: 1, count: 3, scale: log}     | neither 0
          grid.plant.delay={from: 0, to: 1, count: 2000000000}        | the most is 1e9
          grid.solver.nodes={from: 8, to: 10, count: 5}               | would repeat some
          grid.controller.type=[predictor, plian]                     | did you mean plain?
          grid.controller.target=[1, 2]                               | every run ignores it
          grid.sweep.repeats=[1, 2]                                   | cannot be varied
          grid={plant.length: [1, 0.5], plant.initial_interface: [0.1, 0.7]} | the first is run 3
          random.plant.delay={from: 0, to: 1}                         | sweep.samples: is missing
          samples=4                                                   | needs sweep.random
          minimize=speed                                              | lost_output
          """)
  void aMistakeIsFoundBeforeAnyRun(String setting, String message) {
    String said =
        assertThrows(InvalidScenarioException.class, () -> sweep(setting).check(2)).getMessage();
    assertTrue(said.contains(message), said);
  }

  @Test
  void mistakesComeTogetherEachOnceAndWithItsLine() {
    String head =
        """
        sweep:
          grid:
            map.optimum: [1, 2, 3]
            plant.delay:
        """;
    String rest = Scenario.paper().without("plant.delay").toYaml();
    assertEquals(List.of("s.yaml:4 plant.delay"), places(head + "      [0, -1, -2]\n" + rest));
    assertEquals(
        List.of(
            "s.yaml:7 sweep.grid.plant.delay.cuont",
            "s.yaml:4 sweep.grid.plant.delay",
            "s.yaml:8 colour"),
        places(head + "      from: 0\n      to: 1\n      cuont: 3\ncolour: red\n" + rest));
  }

  @Test
  void settingAVariedKeyIsRefusedRatherThanIgnored() {
    Scenario scenario = scenario("grid.plant.delay=[0, 1]").set("plant.delay=2");
    assertTrue(
        assertThrows(InvalidScenarioException.class, () -> Sweep.of(STEFAN, scenario))
            .getMessage()
            .contains("set sweep.grid.plant.delay instead"));
  }

  private static List<String> places(String yaml) {
    return assertThrows(
            InvalidScenarioException.class,
            () -> Sweep.of(STEFAN, Scenario.parse(yaml, "s.yaml")).check(2))
        .problems()
        .stream()
        .map(problem -> problem.place() + " " + problem.key())
        .toList();
  }

  private static Sweep sweep(String... settings) {
    return Sweep.of(STEFAN, scenario(settings));
  }

  private static Scenario scenario(String... settings) {
    Scenario scenario = Scenario.paper();
    for (String setting : settings) {
      scenario = scenario.set("sweep." + setting);
    }
    return scenario;
  }
}
