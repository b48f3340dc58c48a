package org.stefan.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConvergeStatusTest {
  @TempDir Path folder;

  /** The first can defeat the finest reference. The second has a planted first-order error. */
  @ParameterizedTest
  @CsvSource({
    "--set run.duration=0.55 --set probe.amplitude=0.02, 0",
    "--set run.duration=0.4 --set solver.type=one-sided --set solver.nodes=32 --plugin src/test/resources/org/stefan/cli/OneSided.java, 1"
  })
  void theStatusAgreesWithTheTable(String options, int status) throws IOException {
    Object[] line =
        Stream.concat(
                Stream.of("converge", "--budget", "0", "--out", folder),
                Stream.of(options.split(" ")))
            .toArray();
    Invocation run = Invocation.of(line).expect(status);
    assertEquals(
        status == 1, Files.readString(folder.resolve("convergence.csv")).contains(",false,"));
    assertTrue((run.out() + run.err()).contains("the error in s is"), run.out() + run.err());
  }
}
