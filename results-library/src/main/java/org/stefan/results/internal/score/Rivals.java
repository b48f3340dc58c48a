package org.stefan.results.internal.score;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.tasks.Task;
import org.stefan.simulation.tasks.internal.Sizing;

/** The built-in laws, each with the settings that its rules give for a task. */
public final class Rivals {
  private static final Map<String, Function<Task, Scenario>> LAWS = new LinkedHashMap<>();

  static {
    LAWS.put("auto", task -> law("{type: auto}"));
    LAWS.put("newton", Rivals::newton);
    LAWS.put("newton+loss", task -> newton(task).with("observer.type", "loss"));
    LAWS.put("predictor", Rivals::predictor);
    LAWS.put(
        "classical",
        task -> predictor(task).set("probe.type=sine").set("controller.type=classical"));
    // Its default rate, α/L², would rush a real material through the noise.
    LAWS.put(
        "phase-safe",
        task -> law("{type: phase-safe}").with("controller.rate", 60 / task.scale().duration()));
    LAWS.put("nothing", task -> law("{type: open-loop, flux: 0}"));
  }

  private Rivals() {}

  public static List<String> names() {
    return List.copyOf(LAWS.keySet());
  }

  /** Throws {@link IllegalArgumentException} for a name that is not one of {@link #names}. */
  public static Entrant named(String name) {
    Function<Task, Scenario> law = LAWS.get(name);
    if (law == null) {
      throw new IllegalArgumentException(
          "'" + name + "' is not one of the built-in laws " + String.join(", ", names()));
    }
    return new Entrant(name, true, Function.identity(), law, List.of());
  }

  private static Scenario law(String controller) {
    return Scenario.empty().set("controller=" + controller);
  }

  private static Scenario newton(Task task) {
    return predictor(task).without("controller").set("controller.type=newton");
  }

  private static Scenario predictor(Task task) {
    return Sizing.ofTask(task.scale().length(), task.scale().duration())
        .predictor(task.scale().curvature());
  }
}
