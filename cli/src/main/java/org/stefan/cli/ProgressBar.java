package org.stefan.cli;

import java.io.Console;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.stefan.results.internal.report.Words;

/**
 * One line on a terminal that shows that work goes on, and is wiped when it ends. It takes the
 * share that is done, from any thread; until it is told one, it shows the time spent. Quick work,
 * and output that is no terminal, get nothing.
 */
final class ProgressBar implements DoubleConsumer, AutoCloseable {
  private static final int BAR_WIDTH = 24;
  private static final int LINE_WIDTH = 78;
  private static final long QUIET_MILLIS = 800;
  private static final long REDRAW_MILLIS = 200;

  private final PrintWriter out;
  private final String label;
  private final LongSupplier nanos;
  private final long start;
  private volatile double share = Double.NaN;
  private @Nullable Timer timer;
  private boolean drawn;
  private boolean closed;

  ProgressBar(PrintWriter out, String label, LongSupplier nanos) {
    this.out = out;
    this.label = label;
    this.nanos = nanos;
    start = nanos.getAsLong();
  }

  /** Starts a bar, with a label such as {@code Scoring}. */
  static ProgressBar start(PrintWriter out, String label) {
    ProgressBar bar = new ProgressBar(out, label, System::nanoTime);
    if (onTerminal()) {
      bar.timer = new Timer("progress", true);
      bar.timer.schedule(
          new TimerTask() {
            @Override
            public void run() {
              bar.redraw();
            }
          },
          QUIET_MILLIS,
          REDRAW_MILLIS);
    }
    return bar;
  }

  /** Does the work under a bar, and returns its result. */
  static <T> T during(PrintWriter out, String label, Function<DoubleConsumer, T> work) {
    try (ProgressBar bar = start(out, label)) {
      return work.apply(bar);
    }
  }

  @Override
  public void accept(double done) {
    share = Math.min(1, done);
  }

  /** Returns a writer for whole lines on the same terminal, which the bar makes way for. */
  PrintWriter above(PrintWriter lines) {
    return new PrintWriter(
        new StringWriter() {
          @Override
          public void flush() {
            print(toString(), lines);
            getBuffer().setLength(0);
          }
        },
        true);
  }

  private synchronized void print(String text, PrintWriter lines) {
    if (drawn) {
      wipe(out);
    }
    lines.print(text);
    lines.flush();
  }

  synchronized void redraw() {
    if (closed) {
      return;
    }
    drawn = true;
    double done = share;
    String spent = Words.duration(1e-9 * (nanos.getAsLong() - start));
    draw(
        out,
        label
            + (done >= 0 ? " " + bar(done) + " " + (int) (100 * done) + "%, " : ", ")
            + spent
            + " so far");
  }

  @Override
  public synchronized void close() {
    closed = true;
    if (timer != null) {
      timer.cancel();
    }
    if (drawn) {
      wipe(out);
    }
  }

  static String bar(double share) {
    int filled = (int) (BAR_WIDTH * share);
    return "[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "]";
  }

  /** Replaces the terminal's last line. */
  static void draw(PrintWriter out, String line) {
    out.print("\r" + line + " ".repeat(Math.max(0, LINE_WIDTH - line.length())));
    out.flush();
  }

  static void wipe(PrintWriter out) {
    draw(out, "");
    out.print('\r');
    out.flush();
  }

  @SuppressWarnings("SystemConsoleNull") // The later JDKs that always have one are asked below.
  static boolean onTerminal() {
    Console console = System.console();
    if (console == null || "dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJdk22) {
      return true;
    }
  }
}
