package org.stefan.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stefan.simulation.Plugin;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.Stefan;

/** Follows docs/composing.md through real plug-in files. */
class ComposingTest {
  private static final Path WATCHFUL = Path.of("../examples/Watchful.java");

  @TempDir Path folder;

  @Test
  void aShortPluginWrapsLogsAndStops() throws IOException {
    assertTrue(Files.readAllLines(WATCHFUL).size() < 30);
    assertTrue(
        Files.readString(Path.of("../docs/composing.md")).contains(Files.readString(WATCHFUL)));
    Invocation.of("run", "--plugin", WATCHFUL, "--set", "controller.type=watchful", "--out", folder)
        .expect(3);
    String summary = Files.readString(folder.resolve("summary.json"));
    assertTrue(summary.contains("\"stopped\"") && summary.contains("\"too-far\""), summary);
    double last =
        Double.parseDouble(summary.replaceAll("(?s).*\"final_interface\": *([^,]+),.*", "$1"));
    assertEquals(0.85, last, 1e-12);
    assertTrue(
        Files.readAllLines(folder.resolve("trajectory.csv"))
            .get(0)
            .endsWith(",controller.in_flight"));
    assertTrue(Files.readString(folder.resolve("report.html")).contains("in_flight"));
  }

  @Test
  void aPluginsInjectorSeesTheBuiltInParts() throws IOException {
    Path source =
        Files.writeString(
            folder.resolve("Same.java"),
            """
        import jakarta.inject.*;
        import org.stefan.api.*;
        public class Same extends StefanModule {
          protected void configure() { add(Service.CONTROLLER, "same", Factory.class); }
          static class Factory implements Provider<Part<Controller>> {
            @Inject @Named("predictor") Part<Controller> predictor;
            public Part<Controller> get() {
              return Part.<Controller>of("same", "help", predictor::create).including(predictor);
            }
          }
        }
        """);
    Stefan stefan = Stefan.create(List.of(Plugin.read(source)));
    Scenario paper = Scenario.paper().with("run.duration", 2);
    assertArrayEquals(
        stefan.run(paper).column("s"),
        stefan.run(paper.with("controller.type", "same")).column("s"));
  }
}
