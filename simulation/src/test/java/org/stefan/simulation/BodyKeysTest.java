package org.stefan.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stefan.simulation.Cases.STEFAN;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stefan.api.Body;

class BodyKeysTest {
  private static Scenario tin(String assignments) {
    return Cases.set(
        Scenario.empty(),
        "material=tin plant.length=0.1 plant.initial_interface=0 run.duration=10"
            + " controller.type=open-loop controller.flux=1e4 "
            + assignments.replace("SOLID", "far_phase.initial_temperature=200"));
  }

  private static void assertSays(List<Problem> said, String key, String words) {
    assertTrue(
        said.stream().anyMatch(one -> one.key().equals(key) && one.message().contains(words)),
        said.toString());
  }

  @ParameterizedTest
  @CsvSource({
    "plant.side_loss=3, plant.ambient, is missing",
    "wall.heat_transfer=3, wall.ambient, is missing",
    "wall.heat_transfer=t-1 wall.ambient=0, wall.heat_transfer, must not be negative",
    "wall.heat_transfer=5-t wall.ambient=0, wall.heat_transfer, must not be negative",
    "wall.heater_capacity=3, wall.contact, is missing",
    "wall.heater_capacity=3 wall.contact=1 wall.lag=2, wall.lag, cannot go with",
    "plant.geometry=sphere, plant.radius, is missing",
    "plant.geometry=sphere plant.direction=inward plant.radius=0.09, plant.length, centre",
    "plant.front_flux=1/t, plant.front_flux, no finite value",
    "material.conductivity=200-T, material.conductivity, above 0 at the melting point",
    "material.conductivity=-1, material.conductivity, above 0",
    "material.melting_range=2, material.melting_range, needs both phases",
    "SOLID material.melting_range=2 solver.type=chebyshev, solver.type, material.melting_range",
    "SOLID material.melting_range=2 plant.front_flux=1, plant.front_flux, leaves no front",
    "SOLID far_end.temperature=20 far_end.flux=1, far_end.flux, cannot go with",
    "far_phase.initial_profile=linear, far_phase.initial_temperature, is missing",
    "measured.interface=0.1, measured.interface, must be a table"
  })
  void keysThatDoNotFitAreRefused(String assignments, String key, String words) {
    assertSays(
        assertThrows(InvalidScenarioException.class, () -> STEFAN.prepare(tin(assignments)))
            .problems(),
        key,
        words);
  }

  @ParameterizedTest
  @CsvSource({
    "plant.initial_profile=linear, plant.initial_profile",
    "plant.ambient=20, plant.ambient",
    "plant.radius=1, plant.radius",
    "wall.contact=1, wall.contact",
    "far_end.flux=1, far_end.flux",
    "SOLID plant.regrow=true, plant.regrow",
    "plant.wall_temperature=300 wall.lag=1, wall.lag",
    "SOLID plant.geometry=sphere plant.direction=inward plant.radius=10cm far_end.flux=1, far_end.flux"
  })
  void aKeyWithNoEffectGetsANote(String assignments, String key) {
    assertSays(STEFAN.prepare(tin(assignments)).notes(), key, "is ignored");
  }

  @ParameterizedTest
  @CsvSource({
    "plant.wall_temperature=200, plant.wall_temperature, below the melting point",
    "material=ice plant.process=freezing plant.wall_temperature=263.15, plant.wall_temperature,"
        + " 'kelvin, write -10'",
    "far_phase.initial_temperature=473.15, far_phase.initial_temperature, 'kelvin, write 200'"
  })
  void aStartOnTheWrongSideGetsAWarning(String assignments, String key, String words) {
    assertSays(STEFAN.prepare(tin(assignments)).warnings(), key, words);
  }

  @ParameterizedTest
  @CsvSource({"melting, 30.3, 60", "freezing, 60, 30.3"})
  void aPresetGivesEachPhaseItsSide(String process, double near, double far) {
    Body body =
        STEFAN.prepare(tin("far_phase.initial_temperature=231.93 plant.process=" + process)).body();
    assertEquals(near, body.medium().material().conductivity());
    assertEquals(far, body.farPhase().orElseThrow().properties().conductivity().value(0));
  }

  @Test
  void coefficientsOfZeroLeaveThePlantIdeal() {
    String zeros = "plant.front_flux=0 plant.side_loss=0 plant.ambient=1 wall.lag=0";
    assertTrue(STEFAN.prepare(tin(zeros)).body().features().isEmpty());
  }

  @Test
  void aPropertyThatStopsBeingPositiveStopsTheRun() {
    Summary summary =
        STEFAN.prepare(tin("material.conductivity=30*sqrt(240-T) controller.flux=1e6")).run();
    assertEquals(Outcome.STOPPED, summary.outcome(), summary.reason());
    assertTrue(summary.reason().contains("conductivity"), summary.reason());
  }
}
