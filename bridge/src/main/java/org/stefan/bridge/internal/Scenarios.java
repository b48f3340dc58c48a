package org.stefan.bridge.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stefan.api.Service;
import org.stefan.simulation.Problem;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.Simulation;
import org.stefan.simulation.Stefan;
import org.stefan.simulation.sweep.Findings;
import org.stefan.simulation.sweep.Sweep;
import org.stefan.simulation.tasks.Scale;
import org.stefan.simulation.tasks.Task;
import org.stefan.simulation.tasks.Tasks;
import org.stefan.simulation.tasks.internal.LawSections;

/** Reads the scenarios of a request. */
final class Scenarios {
  /** What messages call a scenario that was given as a dict. */
  static final String DICT = "scenario";

  private static final String TYPE = "controller.type";
  private static final String PERIOD = "controller.period";

  private record Scaled(Stefan stefan, String yaml, Scale scale) {}

  private @Nullable Scaled latest;

  /** Returns each scenario with its changes and its controller, by name. */
  static Map<String, Scenario> all(Request request) {
    Map<String, Scenario> scenarios = new LinkedHashMap<>();
    List<String> names = request.all("name");
    for (int i = 0; i < names.size(); i++) {
      scenarios.put(names.get(i), changed(read(request.all("source").get(i)), request));
    }
    return scenarios;
  }

  static Scenario only(Request request) {
    return all(request).values().iterator().next();
  }

  /** Returns the scenario, or one row of its sweep, or a task with its law and in its units. */
  Scenario posed(Stefan stefan, Request request) {
    Scenario scenario = only(request);
    if (request.has("row")) {
      Sweep sweep = Sweep.of(stefan, scenario);
      scenario = sweep.scenario(request.count("row", 0, sweep.size() - 1));
    }
    if (!request.has("task")) {
      return scenario;
    }
    Task task = Tasks.named(request.text("task"), request.whole("seed"));
    return task.on(scale(stefan, scenario)).scenario(scenario);
  }

  /** Finding a scale costs more than the rest of an environment's reset, so the last is kept. */
  Scale scale(Stefan stefan, Scenario scenario) {
    String yaml = scenario.toYaml();
    if (latest == null || !latest.stefan.equals(stefan) || !latest.yaml.equals(yaml)) {
      latest = new Scaled(stefan, yaml, Scale.of(stefan, scenario));
    }
    return latest.scale;
  }

  /** Returns the simulation's findings, and a note on each change that a task has replaced. */
  static Findings findings(Simulation simulation, Request request) {
    List<Problem> notes = new ArrayList<>(simulation.notes());
    for (String change : request.all("change")) {
      String key = change.replaceFirst("(?s)=.*", "");
      if (request.has("task") && !LawSections.holds(key)) {
        notes.add(new Problem("changes", key, "", "can only set the units: the task has its own"));
      }
    }
    return new Findings(simulation.warnings(), notes);
  }

  /** The first character tells a file from JSON, which is YAML too. */
  private static Scenario read(String source) {
    if (source.isEmpty()) {
      return Scenario.paper();
    }
    return source.startsWith("@")
        ? Scenario.read(Path.of(source.substring(1)))
        : Scenario.parse(source, DICT);
  }

  private static Scenario changed(Scenario given, Request request) {
    boolean law = request.has("law");
    Scenario scenario = law ? withLaw(given, request) : given;
    for (String change : request.all("change")) {
      scenario = change.contains("=") ? scenario.set(change) : without(scenario, change);
    }
    if (law && !scenario.get(TYPE).equals(Optional.of(ClientParts.LAW))) {
      throw new IllegalArgumentException(
          "give a law as controller=, or change " + TYPE + ", not both");
    }
    boolean uncontrolled =
        scenario.keys().stream()
            .noneMatch(key -> key.startsWith("controller") || key.equals("plant.wall_temperature"));
    return uncontrolled && request.verb.equals("start")
        ? scenario.with(TYPE, ClientParts.BY_HAND)
        : scenario;
  }

  /** A misspelt key must not pass for one that was removed. */
  private static Scenario without(Scenario scenario, String key) {
    Scenario rest = scenario.without(key);
    String section = key.replaceFirst("\\..*", "");
    boolean known =
        Stefan.sections().containsKey(section)
            || Service.all().stream().anyMatch(s -> s.section().equals(section));
    if (rest.keys().size() == scenario.keys().size() && !(known && section.equals(key))) {
      throw new IllegalArgumentException(
          "changes: " + key + " = None: there is no such key to remove");
    }
    return rest;
  }

  /** The scenario's own controller goes, but for its period, unless the two are to be compared. */
  private static Scenario withLaw(Scenario given, Request request) {
    Scenario bare = request.varied().containsKey(TYPE) ? given : given.without("controller");
    Scenario scenario = bare.with(TYPE, ClientParts.LAW);
    return given.get(PERIOD).map(period -> scenario.with(PERIOD, period)).orElse(scenario);
  }
}
