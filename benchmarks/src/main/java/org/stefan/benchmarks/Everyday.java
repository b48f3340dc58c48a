package org.stefan.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stefan.simulation.Column;
import org.stefan.simulation.Metric;
import org.stefan.simulation.Result;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.Stefan;

/** Times the scenarios that researchers run by the thousand, at default settings. */
public final class Everyday {
  /** The paper's case with some keys set. The first release cannot run the newer ones. */
  record Case(String name, boolean released, String changes) {
    Scenario scenario() {
      Scenario scenario = Scenario.paper().with("run.output_every", 0.5);
      for (String change : changes.split(" ", -1)) {
        scenario = change.isEmpty() ? scenario : scenario.set(change);
      }
      return scenario;
    }
  }

  /**
   * One version on one scenario.
   *
   * @param seconds the best measured iteration of any fork, since other load only adds
   * @param error the largest in s, in m, against a far finer solution
   */
  public record Figures(double seconds, double error) {}

  /** One scenario's figures. Those of the other version are null if it was not run. */
  public record Line(String name, long steps, Figures today, @Nullable Figures other) {}

  private static final String COLD = "plant.initial_temperature=100 ";

  static final List<Case> CASES =
      List.of(
          new Case("paper", true, ""),
          new Case("no-delay", true, "plant.delay=0"),
          new Case("newton", true, "controller.type=newton estimator.type=least-squares"),
          new Case("sampled", true, "conditions.sample_period=0.013"),
          new Case("noisy", true, "conditions.output_noise=0.001"),
          new Case("phase-safe", true, COLD + "controller.type=phase-safe"),
          new Case("finite-difference", true, "solver.type=finite-difference"),
          new Case("enthalpy", true, "solver.type=enthalpy"),
          new Case(
              "two-phase",
              false,
              "far_phase.conductivity=2 far_phase.heat_capacity=0.8 far_phase.initial_temperature=100 far_phase.initial_profile=uniform"),
          new Case("observer", false, "plant.front_flux=-0.02 observer.type=loss"));

  private final Stefan stefan = Stefan.create();
  private final String otherJars;
  private final boolean quick;

  /** Takes the folder with all the jars of another version, or null. */
  public Everyday(@Nullable Path jars, boolean quick) {
    this.quick = quick;
    otherJars = jars == null ? "" : classPath(jars);
  }

  private static String classPath(Path folder) {
    File[] jars = folder.toFile().listFiles((parent, name) -> name.endsWith(".jar"));
    if (jars == null || Stream.of(jars).noneMatch(jar -> jar.getName().startsWith("benchmarks-"))) {
      throw new BenchmarkException(folder + " is not the lib folder of a version of stefan", null);
    }
    return Stream.of(jars)
        .map(File::getAbsolutePath)
        .sorted()
        .collect(Collectors.joining(File.pathSeparator));
  }

  /**
   * Times each scenario whose name holds the given text, and hands over each line when it is done.
   */
  public void run(String part, Consumer<Line> lines, DoubleConsumer progress) {
    List<Case> chosen = CASES.stream().filter(one -> one.name.contains(part)).toList();
    if (chosen.isEmpty()) {
      throw new BenchmarkException(
          "no everyday scenario is called "
              + part
              + "; there are "
              + CASES.stream().map(Case::name).collect(Collectors.joining(", ")),
          null);
    }
    for (int i = 0; i < chosen.size(); i++) {
      progress.accept((double) i / chosen.size());
      lines.accept(time(chosen.get(i)));
    }
  }

  private Line time(Case one) {
    Scenario scenario = one.scenario();
    Result today = stefan.run(scenario);
    double[] fine =
        stefan
            .run(
                scenario
                    .without("solver")
                    .with("solver.nodes", 32)
                    .with("integrator.tolerance", 1e-10))
            .column(Column.INTERFACE);
    boolean compared = one.released && !otherJars.isEmpty();
    Job job = new Job(scenario.toYaml(), List.of());
    List<Double> ours = new ArrayList<>();
    List<Double> theirs = new ArrayList<>();
    // In turns, so that a change in the machine's load meets both.
    for (int fork = 0; fork < (quick ? 1 : 3); fork++) {
      ours.addAll(Jmh.oneFork(job, System.getProperty("java.class.path")).iterations());
      if (compared) {
        theirs.addAll(Jmh.oneFork(job, otherJars).iterations());
      }
    }
    return new Line(
        one.name,
        (long) today.summary().get(Metric.STEPS),
        new Figures(Collections.min(ours), error(today.column(Column.INTERFACE), fine)),
        compared ? new Figures(Collections.min(theirs), error(positionsOfOther(job), fine)) : null);
  }

  private double[] positionsOfOther(Job job) {
    try (Scratch scratch = new Scratch()) {
      Path file = Files.writeString(scratch.folder().resolve("everyday.yaml"), job.yaml());
      String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
      Processes.output(
          List.of(
              java,
              "-cp",
              otherJars,
              "org.stefan.cli.Main",
              "run",
              file.toString(),
              "--out",
              scratch.folder().toString()));
      return Files.readAllLines(scratch.folder().resolve("trajectory.csv")).stream()
          .skip(1)
          .mapToDouble(row -> Double.parseDouble(row.split(",", -1)[1]))
          .toArray();
    } catch (IOException e) {
      throw new BenchmarkException("the other version left no trajectory: " + e.getMessage(), e);
    }
  }

  private static double error(double[] positions, double[] fine) {
    return positions.length != fine.length
        ? Double.POSITIVE_INFINITY
        : IntStream.range(0, fine.length)
            .mapToDouble(row -> Math.abs(positions[row] - fine[row]))
            .max()
            .orElseThrow();
  }
}
