package org.stefan.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stefan.results.internal.files.Provenance;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.format.Mat5File;

class ExportTest {
  private static final String PYTHON = System.getProperty("stefan.python", "/usr/bin/python3");

  @TempDir Path folder;

  @Test
  void numPyAndSciPyReadTheValuesOfTheTable() throws Exception {
    requirePython();
    Path paper = folder.resolve("paper");
    Path early = folder.resolve("early");
    Path zinc = folder.resolve("zinc");
    Invocation.of("run", "--set", "run.duration=3", "--export", "npz,mat", "--out", paper)
        .expect(0);
    Invocation.of(
            "run",
            "../examples/paper-as-printed.yaml",
            "--export",
            "npz",
            "--export",
            "MAT",
            "--export-points",
            2,
            "--out",
            early)
        .expect(3);
    Invocation.of("run", "../examples/zinc-setpoint.yaml", "--export", "mat,npz,npz", "--out", zinc)
        .expect(0);
    try (ZipFile npz = new ZipFile(paper.resolve("trajectory.npz").toFile());
        Mat5File mat = Mat5.readFromFile(paper.resolve("trajectory.mat").toFile())) {
      assertEquals(Provenance.PROGRAM, npz.getComment());
      assertTrue(mat.getDescription().contains(Provenance.PROGRAM), mat.getDescription());
    }
    Path script = Path.of(ExportTest.class.getResource("check_exports.py").toURI());
    int status = python(script.toString(), paper.toString(), early.toString(), zinc.toString());
    String log = Files.readString(folder.resolve("log"));
    assertEquals(0, status, log);
    List<String> lines = log.lines().toList();
    // The paper's profile starts linear from 110 to 100.
    assertEquals("301 rows, 65 points, 10 columns, midpoint starts at 105.000000", lines.get(0));
    assertTrue(lines.get(1).startsWith("64 rows, 2 points, 10 columns"), log);
    assertTrue(lines.get(2).contains("7 columns"), log);
  }

  @ParameterizedTest
  @CsvSource({
    "--set=run.output_every=1e-4, at most 20000000",
    "--export=xlsx, '[npz, mat]'",
    "--export-points=1, from 2 to 10000"
  })
  void aBadExportIsRefusedBeforeTheRun(String option, String why) {
    Invocation run =
        Invocation.of("run", "--export", "mat", option, "--out", folder.resolve("a")).expect(2);
    assertTrue(run.err().contains(why), run.err());
    assertFalse(Files.exists(folder.resolve("a")));
  }

  @Test
  void anEarlierExportIsNeitherReplacedNorPassedOff() throws IOException {
    Files.writeString(folder.resolve("trajectory.mat"), "mine");
    Invocation.of("run", "--export", "mat", "--out", folder).expect(2);
    Invocation run = Invocation.of("run", "--set", "run.duration=1", "--out", folder).expect(0);
    assertTrue(run.err().contains("trajectory.mat is from an earlier run"), run.err());
    assertEquals("mine", Files.readString(folder.resolve("trajectory.mat")));
  }

  private void requirePython() throws Exception {
    if (Files.isExecutable(Path.of(PYTHON)) && python("-c", "import numpy, scipy.io") == 0) {
      return;
    }
    String reason = PYTHON + " with NumPy and SciPy was not found";
    assertFalse(Boolean.getBoolean("stefan.requirePython"), reason);
    System.err.println("Skipping the test of the exports: " + reason);
    Assumptions.abort(reason);
  }

  private int python(String... arguments) throws Exception {
    Process process =
        new ProcessBuilder(Stream.concat(Stream.of(PYTHON), Stream.of(arguments)).toList())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile())
            .start();
    try {
      assertTrue(process.waitFor(2, TimeUnit.MINUTES), "Python did not finish");
      return process.exitValue();
    } finally {
      process.destroyForcibly();
    }
  }
}
