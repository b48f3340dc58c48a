package org.stefan.spark.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.spark.FutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.stefan.simulation.Metric;
import org.stefan.simulation.sweep.Row;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/**
 * Feeds a sweep to Spark as a series of jobs, so that the driver holds a bounded number of tasks
 * however long the sweep is. A task's rows are delivered as soon as it ends.
 */
final class Waves {
  /** Long beside the cost of a task, and short beside the work that a lost task wastes. */
  private static final double TASK_SECONDS = 1;

  private static final int FIRST_TASKS_PER_CORE = 8;
  private static final int TASKS_PER_CORE = 64;
  private static final int MOST_RUNS_PER_TASK = 500;

  /** The rows of one job must stay well within Spark's usual limit on results, 1 GB. */
  private static final int MOST_RUNS = 1_000_000;

  private final JavaSparkContext spark;
  private final Task task;
  private final Consumer<Row> consumer;

  Waves(JavaSparkContext spark, Shipment shipment, Consumer<Row> consumer) {
    this.spark = spark;
    this.task = new Task(spark.broadcast(shipment));
    this.consumer = consumer;
  }

  void complete(PrimitiveIterator.OfInt runs) throws InterruptedException {
    int tasksPerCore = FIRST_TASKS_PER_CORE;
    int runsPerTask = 1;
    while (runs.hasNext()) {
      int cores = spark.defaultParallelism();
      long wanted = Math.min(MOST_RUNS, (long) cores * tasksPerCore * runsPerTask);
      List<Integer> wave = new ArrayList<>();
      while (wave.size() < wanted && runs.hasNext()) {
        wave.add(runs.nextInt());
      }
      int tasks = Math.max(wave.size() / runsPerTask, cores * FIRST_TASKS_PER_CORE);
      double secondsPerRun = submit(wave, Math.min(tasks, wave.size())) / wave.size();
      runsPerTask = (int) Math.max(1, Math.min(MOST_RUNS_PER_TASK, TASK_SECONDS / secondsPerRun));
      tasksPerCore = TASKS_PER_CORE;
    }
  }

  /** Runs one job, and returns the time that its runs took together, in s. */
  private double submit(List<Integer> wave, int tasks) throws InterruptedException {
    // The scheduler's own thread gets each result once, and must not wait for our disk.
    BlockingQueue<List<Row>> finished = new LinkedBlockingQueue<>();
    List<Object> partitions = new ArrayList<>(IntStream.range(0, tasks).boxed().toList());
    FutureAction<BoxedUnit> job =
        spark
            .sc()
            .submitJob(
                spark.parallelize(wave, tasks).rdd(),
                task,
                CollectionConverters.asScala(partitions).toList(),
                (partition, rows) -> {
                  finished.add(rows);
                  return BoxedUnit.UNIT;
                },
                () -> BoxedUnit.UNIT);
    double seconds = 0;
    for (int left = tasks; left > 0; ) {
      boolean over = job.isCompleted();
      List<Row> rows = finished.poll(100, TimeUnit.MILLISECONDS);
      if (rows != null) {
        left--;
        for (Row row : rows) {
          consumer.accept(row);
          seconds += row.summary().find(Metric.SOLVE_SECONDS).orElse(TASK_SECONDS);
        }
      } else if (over) {
        throw SparkCluster.failure("gave up", job.value().get().failed().get());
      }
    }
    return seconds;
  }
}
