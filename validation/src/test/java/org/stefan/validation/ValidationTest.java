package org.stefan.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stefan.simulation.Column;
import org.stefan.simulation.Metric;
import org.stefan.simulation.Stefan;

class ValidationTest {
  private static final Stefan STEFAN = Stefan.create();

  private static Validation on(Stefan stefan, String solver, String... cases) {
    return Validation.of(stefan)
        .solvers(List.of(solver))
        .integrators(List.of("sdirk2"))
        .cases(Arrays.stream(cases).map(name -> ExactCases.named(name).orElseThrow()).toList());
  }

  @Test
  void everyBuiltInMethodHasItsOrder() {
    // The real plants' cases take a minute in all, so only a sample runs unless asked.
    List<ExactCase> cases =
        ExactCases.all().stream()
            .filter(
                exact ->
                    Boolean.getBoolean("stefan.everyCase")
                        || exact.name().equals("radial-core-sphere")
                        || STEFAN.prepare(exact.scenario()).body().features().isEmpty())
            .toList();
    for (Study study : Validation.of(STEFAN).cases(cases).run()) {
      String where = study.name() + " " + study.solver() + " " + study.integrator();
      assertEquals("", study.fault().orElse(""), where);
      if (study.refined() == Refined.NODES && study.statedOrder() == 2) {
        study
            .observedOrder(Measure.INTERFACE)
            .ifPresent(order -> assertEquals(2, order, 0.1, where));
      }
      if (study.name().equals("periodic") && !study.solver().equals("enthalpy")) {
        double order = study.observedOrder(Measure.INTERFACE).orElseThrow();
        assertTrue(order > Math.min(15, study.statedOrder() - 0.1), where + " " + order);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"0.1, 0.220016272742938", "0.5, 0.464785920646244", "1, 0.620062633313595"})
  void neumannsConstantIsThePublishedOne(double stefanNumber, double lambda) {
    assertEquals(lambda, ExactCases.neumannConstant(stefanNumber), 2e-15);
  }

  @ParameterizedTest
  @CsvSource({
    "chebyshev, constant-flux", "chebyshev, neumann-0.01", "chebyshev, neumann-1",
    "chebyshev, neumann-10", "finite-difference, constant-flux", "finite-difference, neumann-1",
    "enthalpy, constant-flux"
  })
  void defaultSettingsAreAccurateFromNothing(String solver, String name) {
    ExactCase exact = ExactCases.named(name).orElseThrow();
    assertEquals(
        exact.solution(Column.INTERFACE).orElseThrow().value(1),
        STEFAN
            .prepare(exact.scenario().with("solver.type", solver))
            .run()
            .get(Metric.FINAL_INTERFACE),
        2e-6);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.01, 1.5, 3, 10})
  void anyRatioFindsTheOrder(double ratio) {
    for (Study study : on(STEFAN, "finite-difference", "travelling-wave").ratio(ratio).run()) {
      assertEquals(2, study.observedOrder(Measure.INTERFACE).orElseThrow(), 0.1);
    }
  }

  @Test
  void levelsAtTheFloorAreLeftOutOfTheFit() {
    Study study = on(STEFAN, "chebyshev", "periodic").run().get(0);
    Level finest = study.levels().get(study.levels().size() - 1);
    assertEquals(24, finest.setting());
    assertTrue(study.atFloor(finest, Measure.INTERFACE));
    assertFalse(study.fitted(Measure.INTERFACE).contains(finest));
    assertTrue(study.error(Measure.INTERFACE).orElseThrow() < 1e-11);
  }

  @Test
  void aSolverIsLeftOutOfCasesThatItDoesNotSupport() {
    assertEquals(List.of(), on(AlteredSolver.bind(true, n -> 1), "altered", "wave-losses").run());
  }

  @Test
  void aPlugInIsHeldToSecondOrder() {
    assertTrue(
        on(AlteredSolver.bind(true, n -> 1), "altered", "travelling-wave").run().get(0).passed());
    Study planted =
        on(AlteredSolver.bind(true, n -> 1 + 0.05 / n), "altered", "travelling-wave").run().get(0);
    assertFalse(planted.passed());
    assertEquals(1, planted.observedOrder(Measure.INTERFACE).orElseThrow(), 0.15);
  }

  @Test
  void oneLevelThatIsNotFiniteFailsTheStudy() {
    Stefan stefan = AlteredSolver.bind(true, n -> n == 16 ? Double.NaN : 1);
    Study study = on(stefan, "altered", "travelling-wave").run().get(0);
    assertEquals(2, study.observedOrder(Measure.INTERFACE).orElseThrow(), 0.1);
    assertTrue(study.fault().orElseThrow().startsWith("with solver.nodes = 16, the run ended"));
  }

  @Test
  void aSolverWithoutNodesIsJudgedOnOneRun() {
    List<Study> studies =
        on(AlteredSolver.bind(false, n -> 1), "altered", "setpoint", "travelling-wave").run();
    assertEquals(Refined.FIXED_SOLVER, studies.get(0).refined());
    // It keeps the energy, which is all that the first case asks, but melts through in the second.
    assertEquals(List.of(true, true, false, false), studies.stream().map(Study::passed).toList());
  }
}
