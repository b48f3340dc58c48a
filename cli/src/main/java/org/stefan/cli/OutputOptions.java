package org.stefan.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stefan.results.Destination;
import org.stefan.results.internal.files.ResultFolder;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Where a command writes. */
final class OutputOptions {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to write. Default: a new folder under results/.")
  private @Nullable Path folder;

  @Option(names = "--overwrite", description = "Replaces results that are already in DIR.")
  private boolean overwrite;

  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec command;

  /** Returns where to write. The name is for a folder that the user did not choose. */
  Destination destination(String name) {
    Destination place =
        folder == null ? Destination.fresh(name) : Destination.of(folder).named(name);
    return (overwrite ? place.overwriting() : place).sparing(inputs());
  }

  /** Returns the files that the command line names. */
  private List<Path> inputs() {
    return Objects.requireNonNull(command).args().stream()
        .map(argument -> argument.<Object>getValue())
        .flatMap(
            value -> value instanceof Collection<?> many ? many.stream() : Stream.ofNullable(value))
        .filter(Path.class::isInstance)
        .map(Path.class::cast)
        .toList();
  }

  /** Prints a command's last line. */
  static void announce(Path folder, PrintWriter out) {
    out.println("Results are in " + folder + "; open report.html there.");
  }

  /** Opens the folder for these files. The name is for a folder that the user did not choose. */
  ResultFolder open(String name, List<String> files) {
    return folder == null
        ? ResultFolder.fresh(Path.of(""), name)
        : ResultFolder.at(folder, files, overwrite);
  }
}
