package org.stefan.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stefan.simulation.Metric;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.Stefan;
import org.stefan.simulation.Summary;

class LibraryTest {
  private static final Stefan STEFAN = Stefan.create();
  private static final Scenario SHORT = Scenario.paper().with("run.duration", 1);

  @TempDir Path folder;

  @Test
  void aRunWritesItsFilesAndRefusesToReplaceThem() throws IOException {
    RunFiles files = RunFiles.of(STEFAN, SHORT).exporting(Export.NPZ);
    double[] share = {0};
    Saved<Summary> run = files.run(Destination.of(folder), done -> share[0] = done);

    assertTrue(run.succeeded());
    assertEquals(1, share[0], 1e-3);
    assertEquals(
        STEFAN.run(SHORT).summary().get(Metric.FINAL_INTERFACE),
        run.result().get(Metric.FINAL_INTERFACE));
    assertEquals(102, Files.readAllLines(folder.resolve("trajectory.csv")).size());
    assertTrue(Files.readString(folder.resolve("summary.json")).contains("\"program\": \"stefan "));
    assertTrue(Files.exists(folder.resolve("trajectory.npz")));
    RuntimeException refusal =
        assertThrows(RuntimeException.class, () -> files.run(Destination.of(folder)));
    assertTrue(refusal.getMessage().contains("already holds"));
    assertTrue(
        files.record(Destination.of(folder).overwriting(), files.simulation()::run).succeeded());
  }

  @Test
  void aRunNeedsNoJarOfNd4j() throws Exception {
    List<URL> jars = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (!entry.matches(".*(nd4j|javacpp|openblas).*")) {
        jars.add(Path.of(entry).toUri().toURL());
      }
    }
    try (URLClassLoader bare =
        new URLClassLoader(jars.toArray(new URL[0]), ClassLoader.getPlatformClassLoader())) {
      assertThrows(
          ClassNotFoundException.class, () -> bare.loadClass("org.nd4j.linalg.factory.Nd4j"));
      bare.loadClass(Exporter.class.getName()).getMethod("run", Path.class).invoke(null, folder);
    }
    assertTrue(Files.size(folder.resolve("trajectory.npz")) > 101 * 65 * Double.BYTES);
  }

  /** Runs under a class loader of its own. */
  public static final class Exporter {
    public static void run(Path folder) {
      RunFiles.of(STEFAN, SHORT).exporting(Export.values()).run(Destination.of(folder));
    }
  }

  @Test
  void aComparisonGivesEachContenderItsOwnRun() {
    Saved<Map<String, List<Summary>>> compared =
        Comparison.of(
                STEFAN, Map.of("paper", SHORT), Map.of("plant.delay", List.of("0", "0.25")), 1)
            .run(Destination.of(folder));
    assertEquals(
        List.of("plant.delay 0", "plant.delay 0.25"), List.copyOf(compared.result().keySet()));
    assertEquals(
        STEFAN.run(SHORT.with("plant.delay", 0.25)).summary().get(Metric.FINAL_INTERFACE),
        compared.result().get("plant.delay 0.25").get(0).get(Metric.FINAL_INTERFACE));
  }

  @Test
  void aStoppedSweepResumes() {
    Scenario scenario =
        SHORT
            .without("probe")
            .without("estimator")
            .without("controller")
            .with("controller", Map.of("type", "open-loop", "flux", 0.1))
            .set("sweep.grid.plant.delay=[0, 0.25, 0.5]")
            .set("sweep.minimize=heat_spent");
    try (ResumableSweep sweep = ResumableSweep.open(STEFAN, scenario, Destination.of(folder), 1)) {
      assertThrows(
          IllegalStateException.class,
          () ->
              sweep.finish(
                  done -> {
                    throw new IllegalStateException();
                  }));
    }
    try (ResumableSweep sweep = ResumableSweep.open(STEFAN, scenario, Destination.of(folder), 1)) {
      List<Integer> told = new ArrayList<>();
      // The longer the delay, the less heat has reached the wall.
      assertEquals(List.of(2, 1, 0), sweep.finish(told::add).result());
      assertEquals(List.of(2, 3), told);
    }
  }
}
