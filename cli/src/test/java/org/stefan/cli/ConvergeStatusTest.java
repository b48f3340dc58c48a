package org.stefan.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConvergeStatusTest {
  @TempDir Path folder;

  private Invocation converge(String first, String second) {
    return Invocation.of(
        "converge", "--budget", "0", "--out", folder, "--set", first, "--set", second);
  }

  private boolean tableHasAFailure() throws IOException {
    return Files.readString(folder.resolve("convergence.csv")).contains(",false,");
  }

  /** This run blows up soon after its end, and is hard on the finest reference. */
  @Test
  void aScenarioThatRunsIsNotRefused() throws IOException {
    converge("run.duration=0.55", "probe.amplitude=0.02").expect(0);
    assertFalse(tableHasAFailure());
  }

  /** The rough start lowers the order of so long a step. */
  @Test
  void aStudyThatFallsShortFailsAndStillGivesTheError() throws IOException {
    Invocation run = converge("run.duration=0.2", "integrator.step=0.05").expect(1);
    assertTrue(tableHasAFailure());
    assertTrue(run.err().contains("As the scenario is set, the error in s is"), run.err());
  }
}
