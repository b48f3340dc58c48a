package org.stefan.results.internal.score;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.stefan.simulation.InvalidScenarioException;
import org.stefan.simulation.Outcome;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.Stefan;
import org.stefan.simulation.tasks.Scale;
import org.stefan.simulation.tasks.Task;
import org.stefan.simulation.tasks.Verdict;

/**
 * A law that is to be scored.
 *
 * @param builtIn whether it is one of the {@link Rivals}
 * @param restate puts a task into the units of the law's settings
 * @param law gives the law for a task in those units
 * @param files those that its scenario is read from
 */
public record Entrant(
    String name,
    boolean builtIn,
    Function<Task, Task> restate,
    Function<Task, Scenario> law,
    List<Path> files) {
  /** Enters a scenario's law, with its settings as they are. */
  public static Entrant of(String name, Scale scale, Scenario scenario) {
    return new Entrant(name, false, task -> task.on(scale), task -> scenario, scenario.files());
  }

  public Entrant named(String other) {
    return new Entrant(other, builtIn, restate, law, files);
  }

  public Scenario scenario(Task task) {
    Task posed = restate.apply(task);
    return posed.scenario(law.apply(posed));
  }

  /** A law that refuses a task has lost it. */
  Verdict run(Stefan stefan, Task task) {
    try {
      return restate.apply(task).run(stefan.prepare(scenario(task)));
    } catch (InvalidScenarioException e) {
      return Verdict.lost(Outcome.FAILED, "it refused the task: " + e.problems().get(0));
    }
  }
}
