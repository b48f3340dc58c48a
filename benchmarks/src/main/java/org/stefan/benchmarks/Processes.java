package org.stefan.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Runs the programs that stefan is timed against. */
public final class Processes {
  private Processes() {}

  /** Runs a command to its end, and returns what it printed. */
  public static String output(List<String> command) {
    try {
      Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
      String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.waitFor() != 0) {
        throw new BenchmarkException(
            command.get(0)
                + " failed: "
                + printed.lines().findFirst().orElse("exit " + process.exitValue()),
            null);
      }
      return printed;
    } catch (IOException e) {
      throw new BenchmarkException(command.get(0) + " could not be started", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new BenchmarkException("interrupted", e);
    }
  }
}
