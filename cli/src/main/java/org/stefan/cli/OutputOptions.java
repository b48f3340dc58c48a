package org.stefan.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stefan.results.Destination;
import org.stefan.results.internal.files.ResultFolder;
import picocli.CommandLine.Option;

/** Where a command writes. */
final class OutputOptions {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to write. Default: a new folder under results/.")
  private @Nullable Path folder;

  @Option(names = "--overwrite", description = "Replaces results that are already in DIR.")
  private boolean overwrite;

  /** Returns where to write. The name is for a folder that the user did not choose. */
  Destination destination(String name) {
    Destination place =
        folder == null ? Destination.fresh(name) : Destination.of(folder).named(name);
    return overwrite ? place.overwriting() : place;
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
