package org.stefan.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.junit.jupiter.api.Test;

class HistoriesTest {
  private static Scenario wall(String rows) {
    return Scenario.parse(
        """
        material: water
        plant: {length: 0.5, initial_interface: 0, wall_temperature: {file: wall}}
        tables: {wall: "%s"}
        """
            .formatted(rows.replace("¶", "\\n")),
        "test");
  }

  @Test
  void aRunWithoutADurationEndsWithItsTable() {
    Simulation simulation =
        Cases.STEFAN.prepare(wall("2025-01-01T00:00,¶2025-01-01T01:00,5¶2025-01-01T03:00,6"));
    assertEquals(7200, simulation.duration());
    assertEquals(Optional.of("7200"), simulation.scenario().get("run.duration"));
  }

  @Test
  void aRunWithNeitherIsRefused() {
    Scenario bare = wall("0,1").set("plant.wall_temperature=5");
    String message =
        assertThrows(InvalidScenarioException.class, () -> Cases.STEFAN.prepare(bare)).getMessage();
    assertTrue(message.contains("run.duration: is missing"), message);
  }

  @Test
  void whatLooksLikeKelvinGetsAWarningUntilItHasAUnit() {
    Scenario bare = wall("0,283.15¶60,284");
    assertTrue(Cases.STEFAN.prepare(bare).warnings().toString().contains("value_unit: K"));
    Scenario told = bare.set("plant.wall_temperature.value_unit=K");
    assertEquals("[]", Cases.STEFAN.prepare(told).warnings().toString());
  }
}
