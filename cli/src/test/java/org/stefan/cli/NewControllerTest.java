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
import org.junit.jupiter.params.provider.ValueSource;
import org.stefan.simulation.Metric;
import org.stefan.simulation.Plugin;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.Simulation;
import org.stefan.simulation.Stefan;

class NewControllerTest {
  @TempDir Path folder;

  @Test
  void theScaffoldIsShortAndFindsTheOptimumAsItIs() throws IOException {
    Invocation.of("new-controller", "MyPIDLaw", "--out", folder).expect(0);
    Path source = folder.resolve("MyPIDLaw.java");
    assertTrue(Files.readAllLines(source).size() <= 30);
    Scenario scenario = Scenario.read(folder.resolve("scenario.yaml"));
    assertEquals("my-pid-law", scenario.get("controller.type").orElseThrow());
    Simulation simulation = Stefan.create(List.of(Plugin.read(source))).prepare(scenario);
    assertEquals(List.of(), simulation.warnings());
    assertEquals(0.8, simulation.run().get(Metric.MEAN_INTERFACE), 0.002);
    Scenario idle = scenario.with("controller.gain", 0);
    double end =
        Stefan.create(List.of(Plugin.read(source))).prepare(idle).run().get(Metric.MEAN_INTERFACE);
    assertTrue(end < 0.2, "a law that does nothing ends at " + end);
  }

  @Test
  void theCommandsThatItPrintsWorkAsTyped() {
    List<String> commands =
        Invocation.of("new-controller", "MyLaw", "--out", folder)
            .expect(0)
            .out()
            .lines()
            .filter(line -> line.startsWith("  stefan "))
            .map(line -> line.substring("  stefan ".length()))
            .toList();
    assertEquals(
        List.of("run", "compare", "score"),
        commands.stream().map(line -> line.split(" ", 2)[0]).toList());
    String out = " --overwrite --out " + folder.resolve("out");
    Invocation compared =
        Invocation.of((Object[]) (commands.get(1) + out).split(" ", -1)).expect(0);
    assertTrue(compared.out().startsWith("2 of 2 completed"), compared.out());
    assertEquals("", compared.err());
    String few = " --tiers ideal --tasks 2 --rivals none";
    Invocation scored =
        Invocation.of((Object[]) (commands.get(2) + out + few).split(" ", -1)).expect(0);
    assertTrue(scored.out().startsWith("my-law finds the peak in 2 of 2 tasks"), scored.out());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "", "1st", "my law", "../Up", "A.java", "class", "Double", "Part", "Sampler", "Plain",
        "None"
      })
  void aBadNameIsRefusedAndNothingIsWritten(String name) {
    Path out = folder.resolve("out");
    String message = Invocation.of("new-controller", name, "--out", out).expect(2).err();
    assertTrue(message.contains("cannot be named '" + name + "'"), message);
    assertFalse(Files.exists(out));
  }

  @Test
  void workIsNotOverwritten() throws IOException {
    Path mine = Files.writeString(folder.resolve("Mine.java"), "my work");
    Invocation.of("new-controller", "Mine", "--out", folder).expect(2);
    assertEquals("my work", Files.readString(mine));
    assertFalse(Files.exists(folder.resolve("scenario.yaml")));
  }
}
