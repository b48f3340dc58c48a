package org.stefan.simulation.internal.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.stefan.simulation.InvalidScenarioException;
import org.stefan.simulation.Outcome;
import org.stefan.simulation.Problem;
import org.stefan.simulation.Simulation;
import org.stefan.simulation.Stefan;
import org.stefan.simulation.Summary;
import org.stefan.simulation.sweep.Dimension;
import org.stefan.simulation.sweep.Findings;
import org.stefan.simulation.sweep.Row;

/** Prepares a sweep's runs without running them, to find its mistakes before it starts. */
public final class Check {
  private static final int MOST_SETTINGS = 100_000;

  /** How the assembly reports a factory that threw. */
  private static final String THREW = "could not be made";

  /** How a note on a key without effect begins. Other notes tell how a table was read. */
  private static final String IGNORED = "is ignored";

  private static final Summary FINE = new Summary(Outcome.COMPLETED, "", Map.of());

  private final Stefan stefan;
  private final Design design;
  private final Tally mistakes = new Tally();
  private final Tally faults = new Tally();
  private final Tally warnings = new Tally();
  private final Tally notes = new Tally();
  private final Set<String> used = ConcurrentHashMap.newKeySet();
  private volatile boolean anyFine;

  public Check(Stefan stefan, Design design) {
    this.stefan = stefan;
    this.design = design;
  }

  /** Returns what was found, or throws the mistakes. */
  public Findings of(int threads) {
    int checked = prepareAll(threads);
    List<Problem> problems = new ArrayList<>(mistakes.problems(design, checked));
    List<Problem> warned = new ArrayList<>(warnings.problems(design, checked));
    // A part that fails for some settings gives failed rows; for all, there is nothing to sweep.
    (anyFine ? warned : problems).addAll(faults.problems(design, checked));
    for (int i = 0; problems.isEmpty() && i < design.variations().size(); i++) {
      if (!used.contains(design.variations().get(i).key())) {
        problems.add(
            design.problem(i, "is varied, but every run ignores it: no chosen type has it"));
      }
    }
    if (!problems.isEmpty()) {
      throw new InvalidScenarioException(problems);
    }
    return new Findings(warned, notes.problems(design, checked));
  }

  /** Throws only what is wrong whatever the sweep. */
  void ofScenarioAlone() {
    List<Problem> problems = mistakes.problems(design, prepareAll(1));
    if (!problems.isEmpty()) {
      throw new InvalidScenarioException(problems);
    }
  }

  private int prepareAll(int threads) {
    int settings = design.size() / design.repeats();
    int checked = Math.min(settings, MOST_SETTINGS);
    Sampler picks = Sampler.random(1, 0);
    // One from each stretch, at random: a fixed stride could miss levels of the last key.
    IntUnaryOperator setting =
        i -> {
          long start = (long) i * settings / checked;
          long length = (i + 1L) * settings / checked - start;
          return (int) (start + (long) (picks.point(i)[0] * length));
        };
    IntStream runs =
        IntStream.range(0, checked)
            .map(i -> design.runOf(setting.applyAsInt(i), i % design.repeats()));
    new Workers((run, progress) -> prepare(run), design.stepTimeout(), this::noteFault)
        .complete(runs, threads);
    return checked;
  }

  private Summary prepare(int run) {
    try {
      Simulation simulation = stefan.prepare(design.scenario(run));
      anyFine = true;
      warnings.add(run, simulation.warnings());
      notes.add(run, simulation.notes());
      for (Dimension dimension : design.variations()) {
        String key = dimension.key();
        if (simulation.notes().stream()
            .filter(note -> note.message().startsWith(IGNORED))
            .noneMatch(note -> key.equals(note.key()) || key.startsWith(note.key() + "."))) {
          used.add(key);
        }
      }
    } catch (InvalidScenarioException e) {
      for (Problem problem : e.problems()) {
        // A factory that had to be stopped is reported by the workers.
        if (!problem.message().contains("ThreadDeath")) {
          (problem.message().contains(THREW) ? faults : mistakes).add(run, List.of(problem));
        }
      }
    }
    return FINE;
  }

  private void noteFault(Row row) {
    if (row.summary().outcome() != Outcome.COMPLETED) {
      faults.add(row.run(), List.of(new Problem("sweep", "", "", row.summary().reason())));
    }
  }
}
