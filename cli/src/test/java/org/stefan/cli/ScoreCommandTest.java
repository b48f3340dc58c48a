package org.stefan.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.Stefan;
import org.stefan.simulation.tasks.Scale;
import org.stefan.simulation.tasks.Task;
import org.stefan.simulation.tasks.Tasks;

class ScoreCommandTest {
  @TempDir Path folder;

  private Invocation score(String arguments) {
    Stream<Object> words = Stream.of((Object[]) ("score " + arguments).split(" ", -1));
    return Invocation.of(
        Stream.concat(words, Stream.of("--out", folder.resolve("out"), "--overwrite")).toArray());
  }

  @Test
  void aLawThatSendsNothingLosesEveryTaskToAuto() throws IOException {
    Path idle =
        Files.writeString(folder.resolve("idle.yaml"), "controller: {type: open-loop, flux: 0}");
    String out = score(idle + " --tiers ideal,far-start --tasks 3 --rivals auto").expect(0).out();
    // Six losses in six tosses of a coin, or six wins, have the chance 2/64.
    assertTrue(
        out.startsWith(
            "open-loop finds the peak in 0 of 6 tasks (0%). That is worse than auto: it wins 0 and"
                + " loses 6 (p = 0.031)."),
        out);
    assertEquals(13, Files.readAllLines(folder.resolve("out/results.csv")).size());
    assertTrue(Files.readString(folder.resolve("out/score.json")).contains("\"tasks_version\": 1"));
  }

  @Test
  void aReplayIsTheRunThatWasScored() throws IOException {
    score("--tiers noise --tasks 1 --seed 5 --rivals none").expect(0);
    List<String> row =
        List.of(Files.readAllLines(folder.resolve("out/results.csv")).get(1).split(",", -1));
    score("--replay noise-1 --seed 5").expect(0);
    Stefan stefan = Stefan.create();
    Task task = Tasks.named("noise-1", 5).on(Scale.of(stefan, Scenario.paper()));
    double error =
        task.run(stefan.prepare(Scenario.read(folder.resolve("out/scenario.yaml")))).error();
    assertEquals(Double.parseDouble(row.get(5)), error);
  }

  @Test
  void eachVariedLawGetsARow() {
    String out =
        score("--vary controller.gain=0,-0.1 --tiers ideal --tasks 2 --rivals none")
            .expect(0)
            .out();
    assertTrue(out.matches("(?s).*controller.gain=0 +0/2.*controller.gain=-0.1 +2/2.*"), out);
  }

  @ParameterizedTest
  @CsvSource({
    "--tiers easy, is not one of the tiers",
    "--tasks 0, --tasks",
    "--rivals best, is not one of the built-in laws",
    "--replay noise, such as noise-7",
    "--vary plant.delay=1, is no part of the law",
    "--set controller.gain=fast, controller.gain"
  })
  void badInputIsRefusedBeforeAnyRun(String arguments, String message) {
    String err = score(arguments).expect(2).err();
    assertTrue(err.contains(message), err);
    assertFalse(Files.exists(folder.resolve("out")));
  }
}
