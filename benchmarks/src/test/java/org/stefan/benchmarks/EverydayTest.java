package org.stefan.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stefan.simulation.Outcome;
import org.stefan.simulation.Stefan;

class EverydayTest {
  @Test
  void everyScenarioRuns() {
    Stefan stefan = Stefan.create();
    for (Everyday.Case one : Everyday.CASES) {
      assertEquals(
          Outcome.COMPLETED,
          stefan.prepare(one.scenario().with("run.duration", 1)).run().outcome(),
          one.name());
    }
  }

  @Test
  void aWrongFolderOrNameIsRefused(@TempDir Path empty) {
    assertThrows(BenchmarkException.class, () -> new Everyday(empty, true));
    String message =
        assertThrows(
                BenchmarkException.class,
                () -> new Everyday(null, true).run("other", line -> {}, share -> {}))
            .getMessage();
    assertTrue(message.contains("no-delay"), message);
  }
}
