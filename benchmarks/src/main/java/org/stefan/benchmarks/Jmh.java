package org.stefan.benchmarks;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.NoBenchmarksException;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.stefan.api.Part;
import org.stefan.api.Service;
import org.stefan.simulation.Stefan;

/**
 * The outcome of a JMH run in forked JVMs, with allocation figures.
 *
 * @param timings one for each benchmark
 * @param json JMH's own result
 * @param log JMH's own output
 */
public record Jmh(List<Timing> timings, String json, String log) {
  /** Times whole runs of a scenario. One run's time decides how many fit into a quick test. */
  public static Jmh scenario(
      Job job, double secondsPerRun, boolean quick, DoubleConsumer progress) {
    try (Scratch scratch = new Scratch()) {
      int affordable = (int) Math.max(1, 5 / Math.max(1, secondsPerRun));
      return run(
          options(quick)
              .include(Pattern.quote(ScenarioBenchmark.class.getName()))
              .param("job", job.save(scratch.folder()).toString())
              .forks(quick ? 1 : 3)
              .warmupIterations(quick ? affordable - 1 : 5)
              .measurementIterations(quick ? affordable : 5),
          progress);
    }
  }

  /** Times whole runs of a scenario in one JVM on a class path, which may be another version's. */
  static Timing oneFork(Job job, String classPath) {
    // JMH gives a fork the class path that this property holds.
    String own = System.setProperty("java.class.path", classPath);
    try (Scratch scratch = new Scratch()) {
      return run(
              options(false)
                  .include(Pattern.quote(ScenarioBenchmark.class.getName()))
                  .param("job", job.save(scratch.folder()).toString())
                  .forks(1)
                  .warmupIterations(4)
                  .measurementIterations(3)
                  .measurementTime(TimeValue.milliseconds(500)),
              share -> {})
          .timings()
          .get(0);
    } finally {
      System.setProperty("java.class.path", own);
    }
  }

  /** Times the parts whose benchmark's name holds a match of a regular expression. */
  public static Jmh suite(String pattern, boolean quick, DoubleConsumer progress) {
    Stefan stefan = Stefan.create();
    try {
      return run(
          options(quick)
              .include("(?i)\\.suite\\..*(" + Pattern.compile(pattern) + ")")
              .param("solver", names(stefan, Service.SOLVER))
              .param("controller", names(stefan, Service.CONTROLLER))
              .forks(quick ? 1 : 2)
              .warmupIterations(quick ? 2 : 3)
              .measurementIterations(3)
              .warmupTime(TimeValue.milliseconds(quick ? 300 : 700))
              .measurementTime(TimeValue.milliseconds(quick ? 100 : 400)),
          progress);
    } catch (PatternSyntaxException e) {
      throw new BenchmarkException(
          "--suite " + pattern + " is not a regular expression: " + e.getDescription(), e);
    }
  }

  private static String[] names(Stefan stefan, Service<?> service) {
    return stefan.parts(service).stream().map(Part::name).toArray(String[]::new);
  }

  private static ChainedOptionsBuilder options(boolean quick) {
    TimeValue iteration = TimeValue.milliseconds(quick ? 800 : 1000);
    return new OptionsBuilder()
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.SECONDS)
        .addProfiler(GCProfiler.class)
        .warmupTime(iteration)
        .measurementTime(iteration)
        .shouldFailOnError(true);
  }

  private static Jmh run(ChainedOptionsBuilder builder, DoubleConsumer progress) {
    Options options = builder.build();
    // JMH's lock is one file for all users of a machine, and it fails if another user made it.
    System.setProperty("jmh.ignoreLock", "true");
    ByteArrayOutputStream log = new JmhLog(options, progress);
    ByteArrayOutputStream json = new ByteArrayOutputStream();
    try {
      Collection<RunResult> results =
          new Runner(
                  options,
                  OutputFormatFactory.createFormatInstance(
                      new PrintStream(log, true, StandardCharsets.UTF_8), VerboseMode.NORMAL))
              .run();
      ResultFormatFactory.getInstance(
              ResultFormatType.JSON, new PrintStream(json, true, StandardCharsets.UTF_8))
          .writeOut(results);
      return new Jmh(
          results.stream().map(Jmh::timing).toList(),
          json.toString(StandardCharsets.UTF_8),
          log.toString(StandardCharsets.UTF_8));
    } catch (NoBenchmarksException e) {
      throw new BenchmarkException(
          "no benchmark matches; there are Plant, Probe, Controller, Wiring, Loop and Operator", e);
    } catch (RunnerException e) {
      String cause =
          log.toString(StandardCharsets.UTF_8)
              .lines()
              .filter(line -> line.contains("Exception") || line.contains("Error"))
              .findFirst()
              .orElse(e.toString());
      throw new BenchmarkException("JMH failed: " + cause, e);
    }
  }

  private static Timing timing(RunResult run) {
    StringBuilder name =
        new StringBuilder(
            run.getParams().getBenchmark().replaceFirst(".*\\.(\\w+)Benchmark", "$1"));
    run.getParams()
        .getParamsKeys()
        .forEach(
            key -> name.append(' ').append(key).append('=').append(run.getParams().getParam(key)));
    Result<?> allocation = run.getSecondaryResults().get("gc.alloc.rate.norm");
    List<Double> iterations =
        run.getBenchmarkResults().stream()
            .flatMap(fork -> fork.getIterationResults().stream())
            .map(iteration -> iteration.getPrimaryResult().getScore())
            .toList();
    return new Timing(
        name.toString(),
        run.getPrimaryResult().getScore(),
        run.getPrimaryResult().getScoreError(),
        allocation == null ? Double.NaN : allocation.getScore(),
        iterations);
  }
}
