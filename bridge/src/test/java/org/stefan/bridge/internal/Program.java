package org.stefan.bridge.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Another program, which the machine may lack. What it prints goes to a log. */
record Program(String executable, Map<String, String> environment, Path log) {
  static final Path CHECKOUT = Path.of("..").toAbsolutePath().normalize();

  /** Skips the test unless these arguments succeed, or fails it if the property is set. */
  void require(String property, String what, String... arguments) throws Exception {
    boolean present;
    try {
      present = status(arguments) == 0;
    } catch (IOException e) {
      present = false;
    }
    if (!present) {
      String reason = what + " was not found";
      assertFalse(Boolean.getBoolean(property), reason);
      System.err.println("Skipping tests: " + reason);
      Assumptions.abort(reason);
    }
  }

  /** Returns what a run that must succeed has printed. */
  String run(String... arguments) throws Exception {
    int status = status(arguments);
    String printed = Files.readString(log);
    assertEquals(0, status, printed);
    return printed;
  }

  private int status(String... arguments) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(Stream.of(executable), Stream.of(arguments)).toList())
            .directory(log.getParent().toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().putAll(environment);
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    // The runs are too short to repay the optimizing compiler.
    builder.environment().put("STEFAN_OPTS", "-XX:TieredStopAtLevel=1");
    builder.environment().put("STEFAN_CLASSPATH", System.getProperty("java.class.path"));
    Process process = builder.start();
    try {
      assertTrue(process.waitFor(10, TimeUnit.MINUTES), executable + " did not finish");
      return process.exitValue();
    } finally {
      process.destroyForcibly();
    }
  }
}
