package org.stefan.bridge.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.stefan.simulation.Metric;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.Stefan;

/** Runs stefan_run.m in the layout of an archive, whose launcher starts this build's classes. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the launcher here is a shell script")
class OctaveTest {
  private static final String LAUNCHER =
      """
      #!/bin/sh
      exec "$JAVA_HOME/bin/java" $STEFAN_OPTS -cp "$STEFAN_CLASSPATH" org.stefan.cli.Main "$@"
      """;

  @Test
  void settingsGoInAndExactArraysComeOut(@TempDir Path folder) throws Exception {
    Program octave = new Program("octave-cli", Map.of(), folder.resolve("log"));
    octave.require("stefan.requireOctave", "Octave", "--version");
    Path archive = folder.resolve("it's an archive");
    Path launcher = Files.createDirectories(archive.resolve("bin")).resolve("stefan");
    assertTrue(Files.writeString(launcher, LAUNCHER).toFile().setExecutable(true));
    Path matlab = Files.createDirectory(archive.resolve("matlab"));
    Files.copy(Program.CHECKOUT.resolve("matlab/stefan_run.m"), matlab.resolve("stefan_run.m"));
    Files.writeString(folder.resolve("my rig's.yaml"), Scenario.paper().toYaml());
    Path script = Program.CHECKOUT.resolve("bridge/src/test/resources/check_stefan_run.m");

    octave.run("--norc", "--no-history", "--path", matlab.toString(), script.toString());

    Scenario scenario = Scenario.paper().with("plant.delay", 0.1 + 0.2).with("run.duration", 2);
    var summary = Stefan.create().prepare(scenario).run();
    for (Metric metric :
        new Metric[] {Metric.FINAL_INTERFACE, Metric.HEAT_SPENT, Metric.MIN_FLUX}) {
      String written = Files.readString(folder.resolve(metric.key()));
      assertEquals(summary.get(metric), Double.parseDouble(written), metric.key());
    }
  }
}
