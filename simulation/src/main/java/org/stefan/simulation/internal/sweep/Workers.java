package org.stefan.simulation.internal.sweep;

import com.google.common.base.Throwables;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stefan.api.Numbers;
import org.stefan.simulation.InvalidScenarioException;
import org.stefan.simulation.Outcome;
import org.stefan.simulation.Problem;
import org.stefan.simulation.Summary;
import org.stefan.simulation.internal.problem.Heap;
import org.stefan.simulation.sweep.Row;
import org.stefan.simulation.sweep.SweepException;

/**
 * Threads that take runs one at a time, while the calling thread watches for a run that has stopped
 * taking steps. An executor would not do: it cannot replace a thread that never comes back.
 */
public final class Workers {
  /** The work of one run. */
  public interface Job {
    /** Does it, and may hand over a count that changes for as long as it is getting on. */
    Summary run(int run, Consumer<IntSupplier> progress);
  }

  private static final long TICK_MILLIS = 100;
  private static final int MOST_UNSTOPPED = 8;
  private static final int CORES = Runtime.getRuntime().availableProcessors();
  private static final long BYTES_PER_THREAD = 16 << 20;

  private final Job job;
  private final double timeout;
  private final Consumer<Row> consumer;

  // This object's lock guards the rest, and makes the consumer's calls one at a time.
  private final List<Worker> workers = new ArrayList<>();
  private final List<Worker> givenUp = new ArrayList<>();
  private PrimitiveIterator.OfInt runs = IntStream.empty().iterator();
  private @Nullable Throwable failure;

  /** Runs that ran out of memory beside others, and get a second try alone. */
  private final List<Integer> crowded = new ArrayList<>();

  private boolean shared;

  /** The timeout is how long a run may go without progress, in s. */
  public Workers(Job job, double timeout, Consumer<Row> consumer) {
    this.job = job;
    this.timeout = timeout;
    this.consumer = consumer;
  }

  /** Gives the consumer a row for each run. */
  public synchronized void complete(IntStream all, int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("threads must be at least 1, not " + threads);
    }
    // More threads than this would only take each other's memory.
    long room = Math.max(CORES, Runtime.getRuntime().maxMemory() / BYTES_PER_THREAD);
    work(all, (int) Math.min(threads, room));
    work(crowded.stream().mapToInt(run -> run), 1);
  }

  private synchronized void work(IntStream all, int threads) {
    runs = all.iterator();
    shared = threads > 1;
    try {
      while (workers.size() < threads && runs.hasNext()) {
        hire();
      }
      while (!workers.isEmpty() && failure == null) {
        wait(TICK_MILLIS);
        for (Worker worker : List.copyOf(workers)) {
          if (failure == null && worker.isStuck()) {
            giveUp(worker);
          }
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new SweepException("the sweep was interrupted", e);
    } finally {
      // Dismissed workers end with their present run, and deliver nothing more.
      workers.clear();
    }
    if (failure != null) {
      Throwables.throwIfUnchecked(failure);
      throw new SweepException("a row could not be delivered: " + failure, failure);
    }
  }

  private void hire() {
    Worker worker = new Worker(runs.nextInt());
    workers.add(worker);
    worker.start();
  }

  /** Delivers a worker's row, and returns whether it has another run to do. */
  private synchronized boolean exchange(Worker worker, Summary summary) {
    if (!workers.contains(worker)) {
      return false;
    }
    try {
      if (failure == null) {
        if (shared && Heap.ended(summary)) {
          crowded.add(worker.run);
        } else {
          consumer.accept(new Row(worker.run, summary));
        }
        if (runs.hasNext()) {
          worker.begin(runs.nextInt());
          return true;
        }
      }
    } catch (Throwable e) {
      failure = e;
    }
    workers.remove(worker);
    if (workers.isEmpty() || failure != null) {
      notifyAll();
    }
    return false;
  }

  private void giveUp(Worker worker) {
    String reason =
        "no time step was taken within the "
            + Numbers.exact(timeout)
            + " s of sweep.step_timeout"
            + culprit(worker.getStackTrace());
    workers.remove(worker);
    givenUp.removeIf(earlier -> !earlier.isAlive());
    givenUp.add(worker);
    worker.halt();
    consumer.accept(new Row(worker.run, new Summary(Outcome.WORK_LIMIT, reason, Map.of())));
    if (runs.hasNext()) {
      if (givenUp.size() > MOST_UNSTOPPED + workers.size()) {
        throw new SweepException(
            givenUp.size() + " runs are stuck in a part that this JVM cannot stop: " + reason);
      }
      hire();
    }
  }

  /** Names the code that the loop called, which unlike the innermost frame is always the same. */
  private static String culprit(StackTraceElement[] stack) {
    String found = "";
    for (StackTraceElement frame : stack) {
      String owner = frame.getClassName();
      if (owner.startsWith("org.stefan.simulation.internal.")) {
        break;
      }
      if (frame.getFileName() != null && !owner.matches("(java|jdk|org\\.stefan\\.api)\\..*")) {
        found = ": " + frame.getMethodName() + " in " + frame.getFileName() + " did not return";
      }
    }
    return found;
  }

  private final class Worker extends Thread {
    private volatile int run;
    private volatile IntSupplier progress = () -> -1;
    private int lastSeen;
    private long idleTicks;

    Worker(int first) {
      super("stefan-sweep");
      setDaemon(true);
      // Stopping may strike outside the job; the run has its row by then.
      setUncaughtExceptionHandler((thread, thrown) -> abandon(this, thrown));
      run = first;
    }

    void begin(int next) {
      run = next;
      progress = () -> -1;
      idleTicks = 0;
    }

    @Override
    public void run() {
      Summary summary;
      do {
        summary = attempt();
        Thread.interrupted(); // A part may have set the flag, which would close a file channel.
      } while (exchange(this, summary));
    }

    private Summary attempt() {
      try {
        return job.run(run, count -> progress = count);
      } catch (InvalidScenarioException e) {
        Problem first = e.problems().get(0);
        return new Summary(Outcome.FAILED, first.key() + " " + first.message(), Map.of());
      } catch (OutOfMemoryError e) {
        return new Summary(Outcome.FAILED, Heap.explain(e), Map.of());
      } catch (Throwable e) {
        return new Summary(Outcome.FAILED, "the run was stopped by " + e, Map.of());
      }
    }

    /** Counts ticks and not the clock, so that a process that was suspended is not blamed. */
    boolean isStuck() {
      int seen = progress.getAsInt();
      idleTicks = seen == lastSeen ? idleTicks + 1 : 0;
      lastSeen = seen;
      return (idleTicks - 1) * (double) TICK_MILLIS >= timeout * 1000;
    }

    /** Stopping is safe here because runs share no mutable state. Later JVMs refuse it. */
    @SuppressWarnings({"deprecation", "removal"})
    void halt() {
      try {
        stop();
      } catch (UnsupportedOperationException | NoSuchMethodError e) {
        interrupt();
      }
    }
  }

  private synchronized void abandon(Worker worker, Throwable thrown) {
    if (workers.remove(worker)) {
      failure = thrown;
      notifyAll();
    }
  }
}
