package org.stefan.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stefan.api.Controller;
import org.stefan.api.Service;
import org.stefan.results.Destination;
import org.stefan.results.Saved;
import org.stefan.results.Studies;
import org.stefan.simulation.InvalidScenarioException;
import org.stefan.simulation.Outcome;
import org.stefan.simulation.Problem;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.Simulation;
import org.stefan.simulation.Stefan;
import org.stefan.validation.analysis.Analysis;
import org.stefan.validation.analysis.PeriodicLoop;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code stefan analyze}. */
@Command(
    description =
        "Finds a seeking loop's orbit, its Floquet multipliers and the starts that reach it, and checks the paper's theory: spectrum, decay rate, Lyapunov functionals and steady errors.",
    footer = {
      "%nExamples:",
      "  stefan analyze",
      "  stefan analyze examples/paper-in-zinc.yaml --out zinc",
      "  stefan analyze --set controller.pole=0.2 --average-only"
    })
final class AnalyzeCommand implements Callable<Integer> {
  @CommandLine.Parameters(
      arity = "0..1",
      paramLabel = "SCENARIO",
      description = "A YAML file. Default: the paper's case.")
  private @Nullable Path file;

  @CommandLine.Option(
      names = "--average-only",
      description = "Leaves out the true loop's orbit and its steady errors.")
  private boolean averageOnly;

  @Mixin private PartOptions parts = new PartOptions();
  @Mixin private ScenarioOptions scenarios = new ScenarioOptions();
  @Mixin private OutputOptions output = new OutputOptions();

  @Override
  public Integer call() {
    Scenario scenario = scenarios.read(file);
    Simulation simulation = parts.stefan().prepare(scenario);
    new Printer(parts).advise(simulation);
    String name = ScenarioOptions.nameOf(file);
    Destination destination = output.destination(name + "-analysis").named(name);
    try {
      return withAverage(scenario, simulation, destination);
    } catch (InvalidScenarioException refused) {
      if (averageOnly || !seeksWithNoAverage(simulation, refused.problems().get(0))) {
        throw refused;
      }
      return orbitAlone(scenario, simulation, destination, refused);
    }
  }

  private static boolean seeksWithNoAverage(Simulation simulation, Problem refusal) {
    return refusal.key().equals("controller.type")
        && simulation
            .start()
            .part(Service.CONTROLLER)
            .filter(law -> law.goal() != Controller.Goal.NONE)
            .isPresent();
  }

  private int orbitAlone(
      Scenario scenario,
      Simulation simulation,
      Destination destination,
      InvalidScenarioException noAverage) {
    PeriodicLoop loop =
        ProgressBar.during(
            parts.err(), "Analysing", bar -> PeriodicLoop.of(parts.stefan(), scenario));
    if (loop.status() == PeriodicLoop.Status.NOT_TREATED) {
      throw new InvalidScenarioException(
          List.of(
              noAverage.problems().get(0), new Problem("no orbit either", "", "", loop.reason())));
    }
    Saved<PeriodicLoop> saved =
        Studies.periodicLoop(parts.stefan(), simulation, () -> loop, destination);
    parts
        .err()
        .println("note: The law has no average system: " + noAverage.problems().get(0).message());
    tell(saved, loop.notes());
    return saved.succeeded() ? ExitStatus.DONE : ExitStatus.CHECK_FAILED;
  }

  private void tell(Saved<?> saved, List<String> notes) {
    notes.forEach(note -> parts.err().println("note: " + note));
    // An unstable loop is a finding, so its verdict is no error message.
    new Printer(parts.out(), parts.out()).tell(saved);
  }

  private int withAverage(Scenario scenario, Simulation simulation, Destination destination) {
    Stefan stefan = parts.stefan();
    Function<DoubleConsumer, Analysis> work =
        bar ->
            averageOnly ? Analysis.ofAverage(stefan, scenario) : Analysis.of(stefan, scenario, bar);
    Saved<Analysis> saved =
        ProgressBar.during(
            parts.err(),
            "Analysing",
            bar -> Studies.analysis(stefan, simulation, () -> work.apply(bar), destination));
    tell(saved, saved.result().notes());
    if (saved.succeeded()) {
      return ExitStatus.DONE;
    }
    return endedEarly(saved.result()) ? ExitStatus.ENDED_EARLY : ExitStatus.CHECK_FAILED;
  }

  /** Returns whether a run was lost although nothing is unstable. */
  private static boolean endedEarly(Analysis analysis) {
    return analysis.stable()
        && analysis
            .periodicLoop()
            .filter(loop -> loop.status() == PeriodicLoop.Status.UNSTABLE)
            .isEmpty()
        && (analysis.scenarioRun().outcome() != Outcome.COMPLETED
            || analysis.decay().summary().outcome() != Outcome.COMPLETED);
  }
}
