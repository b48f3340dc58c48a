package org.stefan.benchmarks.peers;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.stefan.benchmarks.BenchmarkException;
import org.stefan.benchmarks.Processes;
import org.stefan.benchmarks.Scratch;

/** Times each program at each accuracy, and checks that it met that accuracy. */
public final class Race implements AutoCloseable {
  public static final String PRODUCT = "stefan";
  public static final String SCIPY = "scipy";
  public static final double HEADLINE = 1e-6;

  /** Round-off differs between machines and moves the steps, so stored settings can just miss. */
  private static final int RETRIES = 4;

  /** One program at one accuracy: its settings, its best time, and its largest error in s. */
  public record Entry(
      String program, double accuracy, Effort effort, double seconds, double error) {
    public boolean met() {
      return error <= accuracy;
    }
  }

  private final Scratch scratch = new Scratch();
  private final Map<String, Contender> contenders = new LinkedHashMap<>();
  private final List<String> missing = new ArrayList<>();

  /** Builds or finds the baselines. */
  public Race() {
    contenders.put(PRODUCT, new Product());
    enter("cvode", Baseline::cvode);
    enter(SCIPY, Baseline::scipy);
  }

  private void enter(String name, Function<Path, Contender> finder) {
    try {
      contenders.put(name, finder.apply(scratch.folder()));
    } catch (BenchmarkException e) {
      missing.add(String.valueOf(e.getMessage()));
    }
  }

  /** Returns, for each baseline that is not to be had, how to install it. */
  public List<String> missing() {
    return List.copyOf(missing);
  }

  /** Runs every accuracy, or only the headline one, and hands over each entry as it is done. */
  public void run(boolean headlineOnly, Consumer<Entry> results, DoubleConsumer progress) {
    List<Entry> chosen =
        planned().stream()
            .filter(planned -> contenders.containsKey(planned.program()))
            .filter(planned -> !headlineOnly || planned.accuracy() == HEADLINE)
            .toList();
    for (int i = 0; i < chosen.size(); i++) {
      progress.accept((double) i / chosen.size());
      Entry planned = chosen.get(i);
      Contender contender = Objects.requireNonNull(contenders.get(planned.program()));
      Entry entry = time(contender, planned, planned.effort());
      for (int retry = 0; retry < RETRIES && !entry.met(); retry++) {
        entry = time(contender, planned, entry.effort().tighter());
      }
      results.accept(entry);
    }
  }

  /** Returns the wall time of a whole {@code stefan run}, report included: the median of five. */
  public double wholeProduct(Path launcher) {
    List<String> command =
        List.of(launcher.toString(), "run", "--overwrite", "--out", scratch.folder().toString());
    return IntStream.range(0, 5)
        .mapToDouble(i -> wallTime(() -> Processes.output(command)))
        .sorted()
        .toArray()[2];
  }

  /** Returns the wall time of a baseline's whole process. */
  public double wholeBaseline(Entry entry) {
    Contender contender = Objects.requireNonNull(contenders.get(entry.program()));
    return wallTime(() -> contender.solve(entry.effort(), false));
  }

  private static double wallTime(Runnable work) {
    long began = System.nanoTime();
    work.run();
    return (System.nanoTime() - began) * 1e-9;
  }

  private static Entry time(Contender contender, Entry planned, Effort effort) {
    Contender.Answer answer = contender.solve(effort, true);
    return new Entry(
        planned.program(), planned.accuracy(), effort, answer.seconds(), error(answer.positions()));
  }

  static double error(List<Double> positions) {
    List<String[]> reference = table("reference.csv");
    if (positions.size() != reference.size()) {
      return Double.POSITIVE_INFINITY;
    }
    return IntStream.range(0, reference.size())
        .mapToDouble(
            row -> Math.abs(positions.get(row) - Double.parseDouble(reference.get(row)[1])))
        .max()
        .orElseThrow();
  }

  /** Returns the cheapest settings known for each program and accuracy, not yet timed. */
  static List<Entry> planned() {
    return table("settings.csv").stream()
        .map(
            cells ->
                new Entry(
                    cells[1],
                    Double.parseDouble(cells[0]),
                    new Effort(
                        Integer.parseInt(cells[2]),
                        Integer.parseInt(cells[3]),
                        Double.parseDouble(cells[4]),
                        cells[5].isEmpty() ? Double.NaN : Double.parseDouble(cells[5])),
                    Double.NaN,
                    Double.NaN))
        .toList();
  }

  private static List<String[]> table(String name) {
    return Baseline.resource(name).lines().skip(1).map(line -> line.split(",", -1)).toList();
  }

  @Override
  public void close() {
    scratch.close();
  }
}
