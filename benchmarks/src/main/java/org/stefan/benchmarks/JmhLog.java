package org.stefan.benchmarks;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.DoubleConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.openjdk.jmh.runner.options.Options;

/** Keeps JMH's output, and reads from it how far the work is: JMH has no other way to tell. */
final class JmhLog extends ByteArrayOutputStream {
  private static final Pattern STATED = Pattern.compile("# Run progress: (\\d+)");
  private static final Pattern ITERATION = Pattern.compile("Iteration +\\d+: ");

  private final DoubleConsumer progress;
  private final double iterations;
  private final boolean single;

  JmhLog(Options options, DoubleConsumer progress) {
    this.progress = progress;
    single = options.getParameter("job").hasValue();
    iterations =
        options.getForkCount().get()
            * (options.getWarmupIterations().get() + options.getMeasurementIterations().get());
  }

  /** JMH states its progress only between forks, and a single scenario may have just one. */
  @Override
  public void flush() {
    String text = toString(StandardCharsets.UTF_8);
    if (single) {
      progress.accept(Math.max(0, ITERATION.matcher(text).results().count() - 1) / iterations);
      return;
    }
    Matcher stated = STATED.matcher(text);
    if (stated.find(Math.max(0, text.lastIndexOf("# Run progress")))) {
      progress.accept(Integer.parseInt(stated.group(1)) / 100.0);
    }
  }
}
