package org.stefan.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.stefan.results.internal.analysis.AnalysisFiles;
import org.stefan.results.internal.analysis.AnalysisReport;
import org.stefan.results.internal.files.ResultFolder;
import org.stefan.simulation.Outcome;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.Simulation;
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
    try (ResultFolder folder = output.open(name + "-analysis", AnalysisFiles.NAMES)) {
      Analysis analysis =
          averageOnly
              ? Analysis.ofAverage(parts.stefan(), scenario)
              : Analysis.of(parts.stefan(), scenario);
      AnalysisReport report = new AnalysisReport(analysis, simulation);
      AnalysisFiles.write(analysis, simulation, folder);
      report.page(name).writeTo(folder.open("report.html"));
      folder.commit();
      analysis.notes().forEach(note -> parts.err().println("note: " + note));
      report.lines().forEach(parts.out()::println);
      OutputOptions.announce(folder.path(), parts.out());
      if (!analysis.stable()) {
        return ExitStatus.CHECK_FAILED;
      }
      return analysis.decay().summary().outcome() == Outcome.COMPLETED
          ? ExitStatus.DONE
          : ExitStatus.ENDED_EARLY;
    }
  }
}
