package org.stefan.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.stefan.results.internal.export.ExportFormat;
import org.stefan.results.internal.export.Recording;
import org.stefan.results.internal.files.ResultFolder;
import org.stefan.results.internal.run.Account;
import org.stefan.results.internal.run.RunFiles;
import org.stefan.simulation.Outcome;
import org.stefan.simulation.Simulation;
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

  @Mixin private PartOptions parts = new PartOptions();
  @Mixin private ScenarioOptions scenario = new ScenarioOptions();
  @Mixin private OutputOptions output = new OutputOptions();
  @Mixin private ExportOptions exports = new ExportOptions();

  @Override
  public Integer call() {
    Simulation simulation = parts.stefan().prepare(scenario.read(file));
    ScenarioOptions.advise(simulation, parts.err());
    String name = ScenarioOptions.nameOf(file);
    List<String> files = new ArrayList<>(RunFiles.NAMES);
    for (ExportFormat format : exports.formats()) {
      files.add(format.fileName());
    }
    try (ResultFolder folder = output.open(name, files)) {
      return ExitStatus.of(runInto(folder, simulation, name, parts, exports));
    }
  }

  /** Runs, writes the files, and tells the user. */
  static Summary runInto(
      ResultFolder folder,
      Simulation simulation,
      String name,
      PartOptions parts,
      ExportOptions exports) {
    Recording recording = exports.recording(simulation);
    Summary summary = RunFiles.write(simulation, name, folder, recording);
    if (recording != null) {
      exports.formats().forEach(format -> format.write(recording, folder));
    }
    folder.commit();
    for (String stale : exports.leftOver(folder.path())) {
      parts.err().println("warning: " + stale + " is from an earlier run, and was left as it is");
    }
    Account account = new Account(simulation, summary);
    boolean completed = summary.outcome() == Outcome.COMPLETED;
    (completed ? parts.out() : parts.err()).println(account.verdict());
    account.lines().forEach(line -> parts.out().printf("  %-10s %s%n", line.get(0), line.get(1)));
    OutputOptions.announce(folder.path(), parts.out());
    return summary;
  }
}
