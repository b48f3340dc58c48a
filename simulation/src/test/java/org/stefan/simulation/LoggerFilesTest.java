package org.stefan.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Objects;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Made-up tables in the layouts that loggers and solvers write. The fronts for a steady wall are
 * Neumann's; 0.0378766 m is that of the same history in a clean file of seconds and °C.
 */
class LoggerFilesTest {
  private static Scenario scenario(String name) throws URISyntaxException {
    String resource = "/loggers/" + name + ".yaml";
    return Scenario.read(
        Path.of(Objects.requireNonNull(LoggerFilesTest.class.getResource(resource)).toURI()));
  }

  @ParameterizedTest
  @CsvSource({
    "comsol-kelvin, 0.0157405, converted from K",
    "logger-by-number, 0.0157405, converted from Deg F",
    "logger-by-name, 0.0157405, converted from Deg F",
    "sentinel-9999, 0.0322137, code -9999 left out (line 4)",
    "first-gap, 0.0322137, without both values left out (line 2)",
    "plate, 0.0322137, ''",
    "hobo, 0.0322137, converted from °F",
    "date-and-time, 0.0322137, ''",
    "typeK, 0.0378766, is not taken for a unit",
    "time-millis, 0.0378766, converted from millis",
    "epoch-hold, 0.0378766, starts at 2025-01-10T18:00:00Z",
    "month-name, 0.0378766, ''",
    "gbk, 0.0378766, ''"
  })
  void givesTheFrontOfTheCleanFile(String name, double front, String note)
      throws URISyntaxException {
    Simulation simulation = Cases.STEFAN.prepare(scenario(name));
    assertTrue(simulation.notes().toString().contains(note), simulation.notes().toString());
    Scenario copy = Scenario.parse(simulation.scenario().toYaml(), "copy");
    assertEquals(front, Cases.STEFAN.run(copy).summary().get(Metric.FINAL_INTERFACE), 2e-7);
  }

  @ParameterizedTest
  @CsvSource({
    "noheader-first-typo, line 1: \"-4.25x\" in column 2 is not a number",
    "ymd2, set dates to day-first or year-first"
  })
  void isRefusedWithItsCause(String name, String cause) throws URISyntaxException {
    Scenario scenario = scenario(name);
    String message =
        assertThrows(InvalidScenarioException.class, () -> Cases.STEFAN.prepare(scenario))
            .getMessage();
    assertTrue(message.contains(cause), message);
  }
}
