package org.stefan.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stefan.results.Suggestion;
import org.stefan.simulation.Column;
import org.stefan.simulation.Metric;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.Simulation;
import org.stefan.simulation.Stefan;
import org.stefan.simulation.Summary;

class SuggestionTest {
  private static final Stefan STEFAN = Stefan.create();
  private static final Scenario GALLIUM =
      Scenario.empty().set("material=gallium").set("plant={length: 2cm, delay: 20}");

  @TempDir Path folder;

  @Test
  void itProposesAutoAndTurnsItToAMinimum() {
    Scenario scenario = Suggestion.of(STEFAN, GALLIUM).curvature(500).swing(2).scenario();
    assertEquals("auto", scenario.get("controller.type").orElseThrow());
    assertEquals("minimum", scenario.get("controller.goal").orElseThrow());
    Summary summary = STEFAN.prepare(scenario).run();
    assertEquals(0.014, summary.get(Metric.FINAL_INTERFACE), 2e-5);
    assertTrue(summary.get(Metric.SUPERCOOLING) < 2);
  }

  /** The values are those that release 0.1.0 proposes. */
  @Test
  void aKeyOfTheProbingLoopKeepsThePredictor() {
    Scenario scenario = Suggestion.of(STEFAN, GALLIUM.with("probe.amplitude", 5e-4)).scenario();
    assertEquals("predictor", scenario.get("controller.type").orElseThrow());
    assertEquals(5e-4, number(scenario, "probe.amplitude"));
    assertEquals(0.0205, number(scenario, "probe.frequency"));
    assertEquals(-1.02e-7, number(scenario, "controller.gain"));
    assertEquals(36800, number(scenario, "run.duration"));
  }

  @Test
  void aTableThatEndsJustPastItsPeakGetsALawThatStaysInside() throws IOException {
    StringBuilder table = new StringBuilder("s,y\n");
    for (int i = 4; i <= 15; i++) {
      table.append(i / 1000.0).append(',').append(-(i - 14) * (i - 14)).append('\n');
    }
    Path map = Files.writeString(folder.resolve("map.csv"), table);
    String out =
        Invocation.of(
                "suggest",
                "--material",
                "gallium",
                "--length",
                "2cm",
                "--map",
                map,
                "--out",
                folder.resolve("out"))
            .expect(0)
            .out();
    assertTrue(out.contains("auto scores best on the standard tasks, but here"), out);
  }

  @ParameterizedTest
  @CsvSource({"gallium, -2000", "paraffin, -1", "ice, 3000"})
  void aHeaterOnlyProbeNeverWantsTheOtherSign(String material, double loss) {
    Scenario rig = GALLIUM.set("material=" + material).with("plant.front_flux", loss);
    Scenario scenario = Suggestion.of(STEFAN, rig).heaterOnly().scenario();
    Simulation simulation = STEFAN.prepare(scenario);
    assertEquals(List.of(), simulation.warnings());
    double[] least = {Double.POSITIVE_INFINITY};
    Summary summary =
        simulation.run(
            sample -> {
              if (sample.get(Column.TIME) > 0.9 * simulation.duration()) {
                least[0] = Math.min(least[0], sample.get(Column.FLUX) / -loss);
              }
            });
    assertEquals(0.014, summary.get(Metric.MEAN_INTERFACE), 2e-5);
    assertTrue(least[0] > 0.1, "the flux falls to " + least[0] + " of the loss");
  }

  private static double number(Scenario scenario, String key) {
    return Double.parseDouble(scenario.get(key).orElseThrow());
  }
}
