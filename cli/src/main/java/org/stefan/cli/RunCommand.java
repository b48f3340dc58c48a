package org.stefan.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.stefan.results.Destination;
import org.stefan.results.RunFiles;
import org.stefan.results.Saved;
import org.stefan.simulation.Summary;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code stefan run}. */
@Command(
    description = "Runs one scenario, and writes its trajectory, summary and report.",
    footer = {
      "%nExamples:",
      "  stefan run",
      "  stefan run examples/zinc-setpoint.yaml --out zinc",
      "  stefan run --export npz,mat",
      "  stefan run --set plant.delay=0 --set controller.type=plain"
    })
final class RunCommand implements Callable<Integer> {
  @CommandLine.Parameters(
      arity = "0..1",
      paramLabel = "SCENARIO",
      description = "A YAML file. Default: the paper's case.")
  private @Nullable Path file;

  @CommandLine.Option(
      names = "--no-check",
      description = "Leaves out the second, finer run that estimates the error.")
  private boolean unchecked;

  @Mixin private PartOptions parts = new PartOptions();
  @Mixin private ScenarioOptions scenario = new ScenarioOptions();
  @Mixin private OutputOptions output = new OutputOptions();
  @Mixin private ExportOptions exports = new ExportOptions();

  @Override
  public Integer call() {
    RunFiles plain = exports.applyTo(RunFiles.of(parts.stefan(), scenario.read(file)));
    RunFiles files = unchecked ? plain.withoutCheck() : plain;
    new Printer(parts).advise(files.simulation());
    return ExitStatus.of(
        run(files, output.destination(ScenarioOptions.nameOf(file)), parts).result());
  }

  /** Runs, writes the files, and tells the user. */
  static Saved<Summary> run(RunFiles files, Destination destination, PartOptions parts) {
    Saved<Summary> saved =
        ProgressBar.during(parts.err(), "Running", bar -> files.run(destination, bar));
    new Printer(parts).tell(saved);
    return saved;
  }
}
