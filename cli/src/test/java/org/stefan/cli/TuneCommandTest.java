package org.stefan.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stefan.results.Destination;
import org.stefan.results.Saved;
import org.stefan.results.Tuned;
import org.stefan.results.Tuner;
import org.stefan.simulation.Metric;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.Stefan;

class TuneCommandTest {
  private static final Stefan STEFAN = Stefan.create();

  /** A constant flux q brings E = 0.1 + q t, and the front gets through soon after E = 1. */
  private static final Scenario HEATED =
      Scenario.parse(
          """
          material: {conductivity: 1, density: 1, heat_capacity: 1, latent_heat: 1, melting_temperature: 0}
          plant: {length: 1, initial_interface: 0.1, initial_temperature: 0, initial_profile: linear}
          controller: {type: open-loop, flux: 0.1}
          run: {duration: 4}
          """,
          "heated");

  @TempDir Path folder;

  private Saved<Tuned> run(Tuner tuner, String name) {
    return tuner.run(Destination.of(folder.resolve(name)));
  }

  @Test
  void theBestBeatsAGridOfMoreRunsAndItsScenarioRunsAgain() throws IOException {
    Scenario cold =
        Scenario.paper().with("plant.initial_temperature", 100).with("run.duration", 10);
    Path file = Files.writeString(folder.resolve("cold.yaml"), cold.toYaml());
    Path out = folder.resolve("out");
    Invocation.of(
            "tune",
            file,
            "--free",
            "controller.gain=-2..-0.02",
            "--minimize",
            "lost_output",
            "--runs",
            50,
            "--out",
            out)
        .expect(0);
    Scenario best = Scenario.read(out.resolve("scenario.yaml"));
    double least = STEFAN.prepare(best).run().get(Metric.LOST_OUTPUT);
    for (int i = 0; i < 60; i++) {
      var row = STEFAN.prepare(cold.with("controller.gain", -0.02 * Math.pow(100, i / 59.0))).run();
      assertTrue(!row.reason().isEmpty() || row.get(Metric.LOST_OUTPUT) > least, "row " + i);
    }
    String json = Files.readString(out.resolve("tuned.json"));
    assertTrue(
        json.contains("\"controller.gain\": " + best.get("controller.gain").orElseThrow()), json);
    assertEquals(51, Files.readAllLines(out.resolve("trials.csv")).size());
    double[] drawn =
        Browser.open(out.resolve("report.html")).chart("Against controller.gain").points("best")[0];
    assertEquals(least, drawn[1], 1e-6);
  }

  @Test
  void aLostRunNeverWinsAndThreadsChangeNothing() throws IOException {
    Tuner tuner =
        Tuner.of(STEFAN, HEATED, List.of("controller.flux=0.1..0.9"))
            .maximize(Metric.FINAL_INTERFACE)
            .runs(120);
    Saved<Tuned> one = run(tuner.threads(1), "one");
    double front = one.result().best().orElseThrow();
    assertTrue(front > 0.999 && front < 1, "" + front);
    assertTrue(one.warnings().get(0).contains("at an edge"), one.warnings().toString());
    run(tuner.threads(3), "three");
    assertEquals(
        Files.readString(folder.resolve("one/trials.csv")),
        Files.readString(folder.resolve("three/trials.csv")));
  }

  @Test
  void anEndOfTheRangeIsMetExactlyAndNamed() {
    Saved<Tuned> saved =
        run(
            Tuner.of(STEFAN, HEATED, List.of("controller.flux=0.15..0.2", "solver.nodes=8..10"))
                .minimize(Metric.HEAT_SPENT)
                .runs(60),
            "end");
    assertEquals(0.15, saved.result().values().get("controller.flux"));
    assertEquals(4 * 0.15, saved.result().best().orElseThrow(), 1e-12);
    assertTrue(saved.warnings().get(0).contains("controller.flux is at the end of its range"));
  }

  @Test
  void noiseIsAveragedOverSeedsAndTheBestIsTriedOnOthers() {
    Scenario noisy =
        Scenario.paper()
            .with("plant.initial_temperature", 100)
            .with("run.duration", 2)
            .with("conditions.output_noise", 0.01)
            .with("conditions.noise_period", 0.1);
    Saved<Tuned> saved =
        run(
            Tuner.of(STEFAN, noisy, List.of("controller.gain=-0.2..-0.1"))
                .minimize(Metric.LOST_OUTPUT)
                .seeds(2)
                .runs(8),
            "noise");
    Scenario best = saved.result().scenario().orElseThrow();
    double sum = 0;
    for (int seed = 0; seed < 2; seed++) {
      sum += STEFAN.prepare(best.with("conditions.seed", seed)).run().get(Metric.LOST_OUTPUT);
    }
    assertEquals(sum / 2, saved.result().best().orElseThrow(), 1e-12);
    assertEquals(10, saved.result().runs());
    assertTrue(saved.verdict().contains("With 2 other seeds"), saved.verdict());
  }

  @Test
  void theBestSoFarIsOnTheDiskAllAlongAndOutlastsAnInterrupt() throws IOException {
    Path json = folder.resolve("tuned.json");
    Saved<Tuned> saved =
        Tuner.of(STEFAN, HEATED, List.of("controller.flux=0.01..0.2"))
            .maximize(Metric.FINAL_INTERFACE)
            .runs(100)
            .run(
                Destination.of(folder),
                share -> {
                  assertTrue(Files.exists(json));
                  if (share >= 0.05) {
                    Thread.currentThread().interrupt();
                  }
                });
    assertTrue(Thread.interrupted());
    assertFalse(saved.succeeded());
    assertEquals(5, saved.result().runs());
    assertTrue(Files.readString(json).contains("\"finished\": false"));
    assertTrue(Files.exists(folder.resolve("report.html")));
  }

  @ParameterizedTest
  @CsvSource({
    "controller.gain, lost_output, must be KEY=LOW..HIGH",
    "controller.gian=-1..0, lost_output, controller.gain",
    "controller.pole=2..2, lost_output, must be finite and differ",
    "controller.pole=-2..-1, lost_output, --free: controller.pole",
    "controller.pole=one..2, lost_output, --free: controller.pole",
    "controller.smoothing=1..2, lost_output, controller.smoothing",
    "solver.nodes=8.5..20, lost_output, whole numbers",
    "controller.pole=1..2, speed, is no metric"
  })
  void aFaultyRequestIsRefusedBeforeAnythingIsWritten(String free, String metric, String words) {
    Path out = folder.resolve("out");
    String err =
        Invocation.of("tune", "--free", free, "--minimize", metric, "--out", out).expect(2).err();
    assertTrue(err.contains(words), err);
    assertFalse(Files.exists(out));
  }
}
