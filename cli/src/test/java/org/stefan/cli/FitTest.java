package org.stefan.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stefan.results.Destination;
import org.stefan.results.Saved;
import org.stefan.results.Tuned;
import org.stefan.results.Tuner;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.Stefan;

class FitTest {
  private static final Stefan STEFAN = Stefan.create();

  /**
   * The ice on the lake every 54,000 s, with 10 W/m² from the water and 20 W/(m² K) at the top.
   * From an independent Galerkin program, whose two resolutions agree to 1e-9 m.
   */
  private static final double[] ICE = {
    0.02183609851,
    0.04952690485,
    0.07210604362,
    0.08565021352,
    0.1075248327,
    0.1199306632,
    0.1339574453,
    0.1502984078,
    0.159068213,
    0.174006843,
    0.1848251732,
    0.1940741058,
    0.2075877213,
    0.2150293144,
    0.2259264063,
    0.2362142092
  };

  private static final String LAKE =
      """
      material: {conductivity: 2.2, density: 917, heat_capacity: 2098, latent_heat: 333600, melting_temperature: 0}
      plant: {process: freezing, length: 1, initial_interface: 0, front_flux: 30}
      wall: {heat_transfer: 8, ambient: -10 + 6*sin(2*pi*t/86400)}
      run: {duration: 864000}
      """;

  /** It stores next to no heat, so s = 0.1 + q t / (ρ ΔH), and a fit is a linear regression. */
  private static final String LINE =
      """
      material: {conductivity: 1, density: 1, heat_capacity: 1e-7, latent_heat: 1, melting_temperature: 0}
      plant: {length: 1, initial_interface: 0.1, initial_temperature: 0, initial_profile: linear}
      controller: {type: open-loop, flux: 0.05}
      run: {duration: 4}
      """;

  @TempDir Path folder;

  private Saved<Tuned> fit(
      String yaml, int rows, double every, IntToDoubleFunction front, String... free)
      throws IOException {
    StringBuilder table = new StringBuilder("t,s\n");
    for (int i = 0; i < rows; i++) {
      table.append(every * (i + 1)).append(',').append(front.applyAsDouble(i)).append('\n');
    }
    Files.writeString(folder.resolve("record.csv"), table);
    Path file =
        Files.writeString(
            folder.resolve("case.yaml"),
            yaml + "measured: {interface: {file: record.csv, time: t, value: s}}\n");
    return Tuner.of(STEFAN, Scenario.read(file), List.of(free))
        .run(Destination.of(folder.resolve("out")));
  }

  @Test
  void theLakesValuesAreRecoveredFromAWrongStart() throws IOException {
    Saved<Tuned> saved =
        fit(
            LAKE,
            ICE.length,
            54_000,
            i -> ICE[i],
            "plant.front_flux=0..50",
            "wall.heat_transfer=5..100");
    assertEquals(10, saved.result().values().get("plant.front_flux"), 1e-4);
    assertEquals(20, saved.result().values().get("wall.heat_transfer"), 1e-4);
    assertEquals(List.of(), saved.warnings());
  }

  @Test
  void theValueAndItsErrorAreThoseOfALinearRegression() throws IOException {
    Random random = new Random(1);
    double[] rise = new double[16];
    double squares = 0;
    double products = 0;
    for (int i = 0; i < rise.length; i++) {
      double time = 0.25 * (i + 1);
      rise[i] = 0.12 * time + 0.01 * random.nextGaussian();
      squares += time * time;
      products += time * rise[i];
    }
    double slope = products / squares;
    double left = 0;
    for (int i = 0; i < rise.length; i++) {
      left += Math.pow(rise[i] - slope * 0.25 * (i + 1), 2);
    }
    Tuned tuned =
        fit(LINE, rise.length, 0.25, i -> 0.1 + rise[i], "controller.flux=0.01..0.2").result();
    assertEquals(slope, tuned.values().get("controller.flux"), 1e-6);
    assertEquals(
        Math.sqrt(left / (rise.length - 1) / squares),
        tuned.standardErrors().get("controller.flux"),
        1e-7);
  }

  @Test
  void keysThatTheDataDoNotFixAreNamed() throws IOException {
    Saved<Tuned> saved =
        fit(
            LINE,
            16,
            0.25,
            i -> 0.1 + 0.03 * (i + 1),
            "controller.flux=0.05..0.2",
            "material.latent_heat=0.8..2",
            "plant.length=2..3");
    String warnings = saved.warnings().toString();
    assertTrue(
        warnings.contains("cannot tell controller.flux and material.latent_heat apart"), warnings);
    assertTrue(warnings.contains("say nothing of plant.length"), warnings);
    assertEquals(Double.POSITIVE_INFINITY, saved.result().standardErrors().get("controller.flux"));
  }

  @Test
  void aModelThatMissesTheRecordIsNamed() throws IOException {
    Saved<Tuned> saved =
        fit(LINE, 16, 0.25, i -> 0.1 + 0.1 * Math.sqrt(i + 1), "controller.flux=0.01..0.2");
    assertTrue(
        saved.warnings().toString().contains("follow a pattern"), saved.warnings().toString());
  }
}
