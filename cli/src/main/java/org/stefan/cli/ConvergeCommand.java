package org.stefan.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.stefan.results.Destination;
import org.stefan.results.Saved;
import org.stefan.results.Studies;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.Simulation;
import org.stefan.validation.Convergence;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code stefan converge}. */
@Command(
    description =
        "Refines a scenario in space and time, estimates its error, and finds the cheapest setting"
            + " for an accuracy.",
    footer = {
      "%nExamples:",
      "  stefan converge examples/zinc-setpoint.yaml --accuracy 1e-7",
      "  stefan converge --solver chebyshev --integrator radau,sdirk2",
      "  stefan converge --set solver.type=finite-difference --budget 0"
    })
final class ConvergeCommand implements Callable<Integer> {
  private static final double USUAL_ACCURACY = 1e-6;

  @CommandLine.Parameters(
      arity = "0..1",
      paramLabel = "SCENARIO",
      description = "A YAML file. Default: the paper's case.")
  private @Nullable Path file;

  @Option(
      names = "--accuracy",
      paramLabel = "METRES",
      description = "The wanted error in s. Default: a millionth of the bar's length.")
  private @Nullable Double accuracy;

  @Option(
      names = "--budget",
      paramLabel = "SECONDS",
      description = "How long one timed run may take; 0 times nothing. Default: 1.")
  private double budget = 1;

  @Mixin private StudyOptions study = new StudyOptions();
  @Mixin private PartOptions parts = new PartOptions();
  @Mixin private ScenarioOptions scenario = new ScenarioOptions();
  @Mixin private OutputOptions output = new OutputOptions();

  @Override
  public Integer call() {
    Scenario given = scenario.read(file);
    Simulation simulation = parts.stefan().prepare(given);
    new Printer(parts).advise(simulation);
    double wanted = study.checked(() -> wanted(simulation));
    Convergence convergence = study.checked(() -> configure(Convergence.of(parts.stefan(), given)));
    String name = ScenarioOptions.nameOf(file);
    Destination destination = output.destination(name + "-convergence").named(name);
    if (budget > 0) {
      parts.out().println("Timing each solver with each integrator; --budget 0 leaves that out.");
    }
    Saved<?> saved =
        ProgressBar.during(
            parts.err(),
            "Refining",
            bar ->
                Studies.convergence(
                    parts.stefan(), simulation, wanted, () -> convergence.run(bar), destination));
    new Printer(parts).tell(saved);
    return saved.succeeded() ? ExitStatus.DONE : ExitStatus.CHECK_FAILED;
  }

  private double wanted(Simulation simulation) {
    double wanted = accuracy == null ? USUAL_ACCURACY * simulation.length() : accuracy;
    if (!(wanted > 0) || Double.isInfinite(wanted)) {
      throw new IllegalArgumentException("the accuracy must be a length above 0, not " + wanted);
    }
    return wanted;
  }

  private Convergence configure(Convergence all) {
    Convergence chosen = all.ratio(study.ratio).budget(budget);
    chosen = study.solvers.isEmpty() ? chosen : chosen.solvers(study.solvers);
    return study.integrators.isEmpty() ? chosen : chosen.integrators(study.integrators);
  }
}
