package org.stefan.cli;

import java.io.FileDescriptor;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import org.stefan.benchmarks.BenchmarkException;
import org.stefan.results.internal.files.Provenance;
import org.stefan.results.internal.files.ResultFileException;
import org.stefan.simulation.InvalidScenarioException;
import org.stefan.simulation.Plugin;
import org.stefan.simulation.PluginException;
import org.stefan.simulation.sweep.SweepException;
import org.stefan.validation.internal.NativeLibraryException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Starts a command, and turns what goes wrong into a message and an exit status. */
@Command(
    name = "stefan",
    description = "Extremum seeking through a Stefan problem.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    footer = "%nExit status: 0 done, 1 a check failed, 2 bad input, 3 a run ended early.")
public final class Main {
  private static final Map<String, Class<?>> COMMANDS = new LinkedHashMap<>();

  static {
    COMMANDS.put("run", RunCommand.class);
    COMMANDS.put("list", ListCommand.class);
    COMMANDS.put("suggest", SuggestCommand.class);
    COMMANDS.put("compare", CompareCommand.class);
    COMMANDS.put("score", ScoreCommand.class);
    COMMANDS.put("tune", TuneCommand.class);
    COMMANDS.put("sweep", SweepCommand.class);
    COMMANDS.put("validate", ValidateCommand.class);
    COMMANDS.put("converge", ConvergeCommand.class);
    COMMANDS.put("analyze", AnalyzeCommand.class);
    COMMANDS.put("bench", BenchCommand.class);
    COMMANDS.put("new-controller", NewControllerCommand.class);
    COMMANDS.put("schema", SchemaCommand.class);
    COMMANDS.put("completion", CompletionCommand.class);
  }

  private Main() {}

  public static void main(String[] arguments) {
    System.exit(
        execute(Streams.writer(FileDescriptor.out), Streams.writer(FileDescriptor.err), arguments));
  }

  /** Returns the command line with every command. */
  static CommandLine everyCommand() {
    CommandLine line = new CommandLine(new Main());
    COMMANDS.forEach(line::addSubcommand);
    return line;
  }

  /** Runs a command line, and returns its exit status. */
  public static int execute(PrintWriter out, PrintWriter err, String... arguments) {
    CommandLine line = new CommandLine(new Main());
    // Reading the options of every command would slow the start of each.
    boolean named = arguments.length > 0 && COMMANDS.containsKey(arguments[0]);
    COMMANDS.forEach(
        (name, command) -> {
          if (!named || name.equals(arguments[0])) {
            line.addSubcommand(name, command);
          }
        });
    line.setExpandAtFiles(false)
        .setOut(out)
        .setErr(err)
        .setExecutionExceptionHandler((thrown, command, parsed) -> explain(thrown, err));
    int status;
    try {
      status = line.execute(arguments);
    } catch (Error thrown) {
      // Picocli hands only exceptions to the handler.
      err.println(
          "error: "
              + Plugin.explain(thrown)
                  .or(() -> Streams.outOfMemory(thrown))
                  .orElseThrow(() -> thrown));
      status = ExitStatus.BAD_INPUT;
    }
    return Streams.finish(out, err, status);
  }

  private static int explain(Exception thrown, PrintWriter err) throws Exception {
    if (thrown instanceof InvalidScenarioException invalid) {
      invalid.problems().forEach(problem -> err.println("error: " + problem));
    } else if (thrown instanceof ResultFileException
        || thrown instanceof BenchmarkException
        || thrown instanceof SweepException
        || thrown instanceof PluginException
        || thrown instanceof NativeLibraryException) {
      err.println("error: " + thrown.getMessage());
    } else {
      err.println(
          "error: "
              + Plugin.explain(thrown)
                  .or(() -> Streams.outOfMemory(thrown))
                  .orElseThrow(() -> thrown));
    }
    return ExitStatus.BAD_INPUT;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {Provenance.PROGRAM};
    }
  }
}
