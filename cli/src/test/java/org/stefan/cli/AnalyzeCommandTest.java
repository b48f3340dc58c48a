package org.stefan.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stefan.simulation.Scenario;

class AnalyzeCommandTest {
  @TempDir Path folder;

  @Test
  void theReportAndTheFilesHoldTheAnalysis() throws IOException {
    String out = Invocation.of("analyze", "--out", folder).expect(0).out();
    assertTrue(out.startsWith("The scenario itself completed 100 s: the interface settled"), out);
    assertTrue(out.contains("it is stable at the optimizer, 0.8 m."), out);
    assertTrue(
        Files.readString(folder.resolve("analysis.json")).contains("\"measured_rate\": 0.20204"));
    assertEquals(14, Files.readAllLines(folder.resolve("scaling.csv")).size());
    String[] first = Files.readAllLines(folder.resolve("average.csv")).get(1).split(",", -1);

    Browser.Page page = Browser.open(folder.resolve("report.html"));
    assertTrue(
        page.text().contains("Does not hold here: |s - s* - a sin ωt| = O(1/ω)"), page.text());
    assertEquals(
        Double.parseDouble(first[4]),
        page.chart("Norm and Lyapunov functionals").points("V")[0][1],
        1e-6);
    assertArrayEquals(
        new double[] {Math.sqrt(24) - 5, 0}, page.chart("Eigenvalues").points("feedback")[0], 1e-8);
    assertArrayEquals(
        new double[] {0.1, 0.005},
        page.chart("Error in y against amplitude a").points("|y - y*|")[4],
        1e-4);
    double[][] slope = page.chart("Error in y against amplitude a").points("slope 2");
    assertEquals(Math.pow(slope[1][0] / slope[0][0], 2), slope[1][1] / slope[0][1], 1e-6);
    assertTrue(page.chart("Error in s against frequency ω").svg().contains("not settled"));
    assertTrue(
        out.contains("orbit is stable (largest multiplier 0.9388), and this start joins it"), out);
    assertTrue(Files.readString(folder.resolve("analysis.json")).contains("\"real\": 0.93882"));
    assertArrayEquals(
        new double[] {0.938824, 0}, page.chart("Floquet multipliers").points("true loop")[0], 1e-5);
    assertEquals(
        Math.exp((Math.sqrt(24) - 5) * Math.PI / 5),
        page.chart("Floquet multipliers").points("average system")[0][0],
        1e-6);
  }

  /** The mean is from an independent program. */
  @Test
  void aLawWithNoAverageSystemGetsItsOrbit() throws IOException {
    Scenario bounded =
        Scenario.paper()
            .without("probe")
            .without("estimator")
            .without("controller")
            .set("controller.type=bounded")
            .with("controller.amplitude", 0.1)
            .with("controller.frequency", 1)
            .with("controller.gain", -20)
            .with("plant.initial_temperature", 100);
    Path file = Files.writeString(folder.resolve("bounded.yaml"), bounded.toYaml());
    Path stale = Files.writeString(folder.resolve("spectrum.csv"), "of an earlier analysis");
    String out = Invocation.of("analyze", file, "--out", folder, "--overwrite").expect(0).out();
    assertFalse(Files.exists(stale));
    assertTrue(out.contains("s = 0.8024 m"), out);
  }

  @Test
  void anUnstableLoopFailsAndKeepsItsResults() throws IOException {
    Invocation.of("analyze", "--set", "controller.gain=0.1", "--out", folder).expect(1);
    assertTrue(Files.readString(folder.resolve("analysis.json")).contains("\"stable\": false"));
    assertFalse(Files.readString(folder.resolve("average.csv")).contains("NaN"));
  }

  @Test
  void anAverageSystemThatMeltsThroughEndsEarly() {
    Invocation run =
        Invocation.of(
                "analyze",
                "--set",
                "plant.initial_temperature=130",
                "--average-only",
                "--out",
                folder)
            .expect(3);
    assertTrue(run.out().contains("reached the end of the bar"), run.out());
  }

  @Test
  void aScenarioThatIsLostLeadsAlthoughItsAverageIsStable() {
    String out =
        Invocation.of(
                "analyze",
                "--set",
                "estimator.type=demodulation",
                "--set",
                "map.optimum=40",
                "--average-only",
                "--out",
                folder)
            .expect(3)
            .out();
    assertTrue(out.startsWith("The scenario itself ended early"), out);
    assertTrue(out.contains("it is stable at the optimizer"), out);
  }

  @Test
  void withoutAMapNothingIsWritten() {
    Invocation run =
        Invocation.of("analyze", "../examples/zinc-setpoint.yaml", "--out", folder.resolve("a"))
            .expect(2);
    assertTrue(run.err().contains("there is no map"), run.err());
    assertFalse(Files.exists(folder.resolve("a")));
  }
}
