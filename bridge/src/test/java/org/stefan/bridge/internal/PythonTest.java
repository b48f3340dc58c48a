package org.stefan.bridge.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs python/tests on the package's sources and this build's classes. */
class PythonTest {
  private static final String PYTHON = System.getProperty("stefan.python", "/usr/bin/python3");
  private static final String REQUIRED = "stefan.requirePython";

  @Test
  void thePackagesTestsPass(@TempDir Path folder) throws Exception {
    Path project = Program.CHECKOUT.resolve("python");
    String path =
        project.resolve("src")
            + File.pathSeparator
            + Objects.toString(System.getenv("PYTHONPATH"), "");
    Program python = new Program(PYTHON, Map.of("PYTHONPATH", path), folder.resolve("log"));
    String modules = "numpy, pytest" + (Boolean.getBoolean(REQUIRED) ? ", pandas, matplotlib" : "");
    python.require(REQUIRED, PYTHON + " with " + modules, "-c", "import " + modules);
    String printed =
        python.run(
            "-B", "-m", "pytest", "-q", "-rsfE", "-p", "no:cacheprovider", project.toString());
    printed
        .lines()
        .filter(line -> line.matches("SKIPPED.*|\\d+ passed.*"))
        .forEach(System.err::println);
    assertTrue(printed.contains(" passed"), printed);
  }
}
