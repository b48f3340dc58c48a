package org.stefan.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** Checks that the command works. How fast anything is, no test says. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class BenchCommandTest {
  @TempDir static Path raced;
  private static CompletableFuture<Invocation> race;

  @TempDir Path folder;

  /** JMH takes a fixed time however slow the machine is, so the race may as well run beside it. */
  @BeforeAll
  static void startTheRace() {
    race =
        CompletableFuture.supplyAsync(
            () -> Invocation.of("bench", "--baselines", "--quick", "--out", raced));
  }

  @AfterAll
  static void awaitTheRace() {
    race.join();
  }

  @Test
  void aPluginIsTimedInAForkedJvm() throws IOException {
    Invocation.of("new-controller", "Mine", "--out", folder).expect(0);
    Path out = folder.resolve("out");
    Invocation.of(
            "bench",
            folder.resolve("scenario.yaml"),
            "--plugin",
            folder.resolve("Mine.java"),
            "--set",
            "run.duration=1",
            "--quick",
            "--out",
            out)
        .expect(0);
    Matcher seconds =
        Pattern.compile("\"seconds_per_run\": ([^,]+),")
            .matcher(Files.readString(out.resolve("bench.json")));
    assertTrue(seconds.find());
    String json = Files.readString(out.resolve("bench.json"));
    assertTrue(json.contains("Mine.java"), json);
    for (String line :
        Files.readAllLines(
            Path.of("src/test/resources/org/stefan/cli/release-0.1.0/bench/bench.json"))) {
      assertTrue(json.contains(line.split(":", -1)[0]), "the release wrote " + line);
    }
    Matcher score =
        Pattern.compile("\"score\" : ([^,]+),").matcher(Files.readString(out.resolve("jmh.json")));
    assertTrue(score.find());
    assertEquals(Double.parseDouble(score.group(1)), Double.parseDouble(seconds.group(1)));
    assertEquals(
        5,
        Browser.open(out.resolve("report.html")).chart("Time of a run").points("iteration").length);
  }

  @Test
  @Order(Integer.MAX_VALUE)
  void theRaceChecksTheAccuracyAndNamesWhatIsMissing() {
    String out = race.join().expect(0).out();
    Browser.Chart chart =
        Browser.open(raced.resolve("report.html")).chart("Work against precision");
    assertTrue(chart.points("stefan")[0][0] < 1e-6);
    assertTrue(chart.series().containsKey("cvode") || out.contains("libsundials-dev"), out);
    assertTrue(chart.series().containsKey("scipy") || out.contains("python3-scipy"), out);
  }

  @Test
  void whatCannotBeTimedIsRefused() {
    assertTrue(
        Invocation.of("bench", "--suite=nothing", "--out", folder)
            .expect(2)
            .err()
            .contains("no benchmark matches"));
    assertTrue(
        Invocation.of("bench", "--suite=(", "--out", folder)
            .expect(2)
            .err()
            .contains("regular expression"));
    assertTrue(
        Invocation.of("bench", "--baselines", "--set", "plant.delay=0")
            .expect(2)
            .err()
            .contains("--set"));
    assertTrue(
        Invocation.of("bench", "--set", "plant.delay=-1").expect(2).err().contains("plant.delay"));
  }
}
