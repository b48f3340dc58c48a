package org.stefan.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stefan.simulation.Scenario;
import picocli.CommandLine.Option;

/** How a command gets its scenario. */
final class ScenarioOptions {
  @Option(
      names = "--set",
      paramLabel = "section.key=value",
      description = "Changes one key of the scenario. Repeatable.")
  private List<String> assignments = new ArrayList<>();

  /** Returns the file's scenario, or without one the paper's, with the changes applied. */
  Scenario read(@Nullable Path file) {
    return applyTo(file == null ? Scenario.paper() : Scenario.read(file));
  }

  Scenario applyTo(Scenario base) {
    Scenario scenario = base;
    for (String assignment : assignments) {
      scenario = scenario.set(assignment);
    }
    return scenario;
  }

  boolean changesKeys() {
    return !assignments.isEmpty();
  }

  /** Returns a short name for a scenario, for folders and titles. */
  static String nameOf(@Nullable Path file) {
    return file == null
        ? "paper"
        : String.valueOf(file.getFileName()).replaceFirst("(?i)\\.ya?ml$", "");
  }
}
