package org.stefan.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.stefan.results.Destination;
import org.stefan.results.Saved;
import org.stefan.results.Studies;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.Simulation;
import org.stefan.simulation.Stefan;
import org.stefan.validation.analysis.Analysis;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code stefan analyze}. */
@Command(
    description =
        "Checks the paper's theory on a seeking scenario: spectrum, decay rate, Lyapunov functionals and steady errors.",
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
      description = "Leaves out the runs of the probing loop that measure the steady errors.")
  private boolean averageOnly;

  @Mixin private PartOptions parts = new PartOptions();
  @Mixin private ScenarioOptions scenarios = new ScenarioOptions();
  @Mixin private OutputOptions output = new OutputOptions();

  @Override
  public Integer call() {
    Scenario scenario = scenarios.read(file);
    Simulation simulation = parts.stefan().prepare(scenario);
    ScenarioOptions.advise(simulation, parts.err());
    String name = ScenarioOptions.nameOf(file);
    Stefan stefan = parts.stefan();
    Supplier<Analysis> work =
        () -> averageOnly ? Analysis.ofAverage(stefan, scenario) : Analysis.of(stefan, scenario);
    Destination destination = output.destination(name + "-analysis").named(name);
    Saved<Analysis> saved =
        ProgressBar.during(
            parts.err(),
            "Analysing",
            bar -> Studies.analysis(stefan, simulation, work, destination));
    saved.result().notes().forEach(note -> parts.err().println("note: " + note));
    // An unstable loop is a finding, so its verdict is no error message.
    new Printer(parts.out(), parts.out()).tell(saved);
    if (saved.succeeded()) {
      return ExitStatus.DONE;
    }
    return saved.result().stable() ? ExitStatus.ENDED_EARLY : ExitStatus.CHECK_FAILED;
  }
}
