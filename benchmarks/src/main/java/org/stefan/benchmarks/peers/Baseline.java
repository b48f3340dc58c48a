package org.stefan.benchmarks.peers;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.stefan.benchmarks.BenchmarkException;
import org.stefan.benchmarks.Processes;

/** A program in another language, started as a process. It reports its own solve time. */
record Baseline(List<String> command, int repeats) implements Contender {
  /** Compiles the C program. */
  static Baseline cvode(Path folder) {
    String program = folder.resolve("cvode_baseline").toString();
    try {
      Processes.output(
          List.of(
              "gcc",
              "-O3",
              "-march=native",
              "-fcx-limited-range",
              unpack("cvode_baseline.c", folder),
              "-o",
              program,
              "-lsundials_cvode",
              "-lm"));
      return new Baseline(List.of(program), 10);
    } catch (BenchmarkException e) {
      throw new BenchmarkException(
          "the CVODE baseline needs gcc and SUNDIALS 6; on Debian: apt-get install gcc libsundials-dev ("
              + e.getMessage()
              + ")",
          e);
    }
  }

  /**
   * Finds a Python that has SciPy: the system's may have it when the first on the path does not.
   */
  static Baseline scipy(Path folder) {
    BenchmarkException last = null;
    for (String python : List.of("python3", "/usr/bin/python3", "python")) {
      try {
        Processes.output(List.of(python, "-c", "import scipy"));
        return new Baseline(List.of(python, unpack("scipy_baseline.py", folder)), 1);
      } catch (BenchmarkException e) {
        last = e;
      }
    }
    throw new BenchmarkException(
        "the SciPy baseline needs Python 3 with SciPy; on Debian: apt-get install python3-scipy",
        last);
  }

  @Override
  public Answer solve(Effort effort, boolean repeatedly) {
    List<String> line = new ArrayList<>(command);
    Stream.of(effort.nodes(), effort.harmonics(), effort.tolerance(), repeatedly ? repeats : 1)
        .forEach(value -> line.add(value.toString()));
    List<Double> numbers = Processes.output(line).lines().map(Double::valueOf).toList();
    return new Answer(numbers.get(0), numbers.subList(1, numbers.size()));
  }

  static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Baseline.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String unpack(String name, Path folder) {
    try {
      return Files.writeString(folder.resolve(name), resource(name)).toString();
    } catch (IOException e) {
      throw new BenchmarkException("cannot write into " + folder, e);
    }
  }
}
