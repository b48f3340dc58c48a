package org.stefan.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyCommandsTest {
  @TempDir Path folder;

  private Invocation stefan(String line) {
    List<Object> arguments = new ArrayList<>(List.of((Object[]) line.split(" ", -1)));
    arguments.addAll(List.of("--out", folder.resolve("out")));
    return Invocation.of(arguments.toArray());
  }

  private List<String[]> rows(String file, String start) throws IOException {
    return Files.readAllLines(folder.resolve("out").resolve(file)).stream()
        .filter(line -> line.startsWith(start))
        .map(line -> line.split(",", -1))
        .toList();
  }

  @Test
  void validateWritesItsTableAndDrawsItsLevels() throws IOException {
    stefan("validate --case periodic --solver chebyshev,finite-difference --integrator sdirk2")
        .expect(0);
    assertEquals(
        1,
        rows("validation.csv", "case,solver,refined,expected_order,observed_order,error,passed")
            .size());
    String[] row = rows("validation.csv", "periodic,finite-difference,space,2,").get(0);
    assertEquals(2, Double.parseDouble(row[4]), 0.1);
    assertEquals("true", row[6]);
    Browser.Chart chart =
        Browser.open(folder.resolve("out/report.html")).chart("periodic in space");
    double error = Double.parseDouble(row[5]);
    assertEquals(error, chart.points("finite-difference")[3][1], 1e-3 * error);
    double[][] slope = chart.points("order 2");
    assertEquals(Math.pow(slope[1][0] / slope[0][0], 2), slope[0][1] / slope[1][1], 1e-6);
  }

  @Test
  void aPlantedFirstOrderErrorFailsValidation() throws IOException {
    Invocation result =
        stefan(
                "validate --plugin src/test/resources/org/stefan/cli/OneSided.java"
                    + " --solver one-sided --case travelling-wave --integrator sdirk2")
            .expect(1);
    assertTrue(result.err().contains("travelling-wave on one-sided"), result.err());
    String[] row = rows("validation.csv", "travelling-wave,one-sided,space").get(0);
    assertEquals(1, Double.parseDouble(row[4]), 0.1);
    assertEquals("false", row[6]);
  }

  @Test
  void convergeSaysWhatItComparesWithAndDrawsTheCost() throws IOException {
    Invocation result =
        stefan("converge ../examples/zinc-setpoint.yaml --solver chebyshev --integrator radau")
            .expect(0);
    assertTrue(result.out().contains("no exact one is known"), result.out());
    assertTrue(result.out().contains("--set solver.type=chebyshev"), result.out());
    Browser.Page page = Browser.open(folder.resolve("out/report.html"));
    double[] quickest = page.chart("Work and precision").points("chebyshev")[0];
    assertTrue(
        rows("work-precision.csv", "chebyshev,radau").stream()
            .anyMatch(row -> Math.abs(Double.parseDouble(row[5]) / quickest[1] - 1) < 1e-3),
        Arrays.toString(quickest));
    assertEquals(8, page.chart("Errors in space").points("s")[0][0], 1e-9);
  }

  @ParameterizedTest
  @CsvSource({
    "validate --case nowhere, must be one of travelling-wave",
    "validate --solver nothing, must be one of chebyshev",
    "validate --ratio 1, must be above 1",
    "validate --ratio NaN, must be above 1",
    "validate --set plant.delay=1, plant.delay is set by the cases",
    "validate --case at-rest --set solver.nods=3, is not a key",
    "converge --accuracy 0, the accuracy must be",
    "converge --budget -1, the budget must be",
    "run --set integrator.type=runge-kutta --set integrator.step=0.001, stability limit of"
  })
  void badInputIsRefused(String line, String message) {
    String said = stefan(line).expect(2).err();
    assertTrue(said.contains(message), said);
    assertFalse(Files.exists(folder.resolve("out")));
  }
}
