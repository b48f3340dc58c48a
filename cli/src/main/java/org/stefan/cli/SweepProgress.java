package org.stefan.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.function.IntConsumer;
import java.util.function.LongSupplier;
import org.stefan.results.internal.report.Words;

/** Tells how far a sweep is: a bar that redraws on a terminal, and plain lines elsewhere. */
final class SweepProgress implements IntConsumer, AutoCloseable {

  private final PrintWriter out;
  private final Path folder;
  private final int atStart;
  private final int total;
  private final boolean terminal;
  private final LongSupplier nanos;
  private final Thread onSignal = new Thread(this::end);
  private int done;
  private boolean ended;
  private double firstRowAt;
  private double shownAt;
  private int shownTenth;

  /** Says what is to be done. Until it is closed, Ctrl-C says how to resume. */
  SweepProgress(PrintWriter out, Path folder, int done, int total) {
    this(out, folder, done, total, ProgressBar.onTerminal(), System::nanoTime);
  }

  SweepProgress(
      PrintWriter out, Path folder, int done, int total, boolean terminal, LongSupplier nanos) {
    this.out = out;
    this.folder = folder;
    this.atStart = done;
    this.done = done;
    this.total = total;
    this.terminal = terminal;
    this.nanos = nanos;
    shownAt = nanos.getAsLong() * 1e-9;
    if (done == 0) {
      out.println("Sweeping " + Words.runs(total) + " into " + folder + ".");
    } else if (done < total) {
      out.println("Resuming " + folder + ": " + share() + " are done.");
    } else {
      out.println("The sweep in " + folder + " is already done; --overwrite runs it again.");
    }
    Runtime.getRuntime().addShutdownHook(onSignal);
  }

  /** Takes the number of finished runs. */
  @Override
  public synchronized void accept(int finished) {
    double now = nanos.getAsLong() * 1e-9;
    if (done == atStart) {
      firstRowAt = now;
    }
    done = finished;
    int tenth = (int) (10L * done / total);
    double pause = terminal ? 0.1 : tenth > shownTenth ? 1 : 30;
    if (ended || (now - shownAt < pause && done < total)) {
      return;
    }
    shownAt = now;
    shownTenth = tenth;
    // From the first row on: the wait for it includes starting up, and perhaps a cluster.
    int timed = done - atStart - 1;
    String text =
        share()
            + " ("
            + 100L * done / total
            + "%)"
            + (timed > 0 && done < total
                ? ", " + Words.duration((now - firstRowAt) / timed * (total - done)) + " left"
                : "");
    if (terminal) {
      ProgressBar.draw(out, ProgressBar.bar((double) done / total) + " " + text);
    } else {
      out.println(text);
    }
  }

  @Override
  public void close() {
    end();
    try {
      Runtime.getRuntime().removeShutdownHook(onSignal);
    } catch (IllegalStateException shuttingDown) {
      // The hook has nothing left to say.
    }
  }

  private synchronized void end() {
    if (ended) {
      return;
    }
    ended = true;
    if (terminal) {
      ProgressBar.wipe(out);
    }
    if (done < total) {
      out.println("Stopped with " + share() + " kept in " + folder + "; the same command resumes.");
    }
    out.flush();
  }

  private String share() {
    return Words.count(done) + " of " + Words.runs(total);
  }
}
