package org.stefan.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.stefan.results.Destination;
import org.stefan.results.internal.files.ResultFolder;
import org.stefan.results.internal.files.WorkingDirectory;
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
    return destination(folder, name);
  }

  /**
   * Returns where one part of the work goes: into a folder of its own, if the user's holds the
   * whole.
   */
  Destination destination(String name, String part, Predicate<Path> holdsWhole) {
    boolean inside = folder != null && holdsWhole.test(WorkingDirectory.locate(folder));
    return destination(folder != null && inside ? folder.resolve(part) : folder, name + "-" + part);
  }

  private Destination destination(@Nullable Path chosen, String name) {
    Destination place =
        chosen == null ? Destination.fresh(name) : Destination.of(chosen).named(name);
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
