package org.stefan.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stefan.results.internal.files.ResultFolder;
import org.stefan.results.internal.files.WorkingDirectory;
import org.stefan.simulation.Scenario;

/**
 * Where results go. Immutable. A folder that cannot take them is refused before the work starts,
 * with an {@link java.io.UncheckedIOException} that names the cause. The files that a scenario is
 * read from are never replaced.
 */
public final class Destination {
  private static final String SCENARIO = "scenario.yaml";

  private final @Nullable Path folder;
  private final String stem;
  private final String name;
  private final boolean overwrite;
  private final List<Path> inputs;

  private Destination(
      @Nullable Path folder, String stem, String name, boolean overwrite, List<Path> inputs) {
    this.folder = folder;
    this.stem = stem;
    this.name = name;
    this.overwrite = overwrite;
    this.inputs = inputs;
  }

  /** Returns the first free one of {@code results/name}, {@code results/name-2} and so on. */
  public static Destination fresh(String name) {
    return new Destination(null, name, name, false, List.of());
  }

  /** Returns this folder, which is made if it is missing. */
  public static Destination of(Path folder) {
    String name = Objects.toString(folder.getFileName(), "results");
    return new Destination(folder, name, name, false, List.of());
  }

  /** Returns a copy with another name in the report's title than the folder's. */
  public Destination named(String title) {
    return new Destination(folder, stem, title, overwrite, inputs);
  }

  /** Returns a copy in which earlier results are replaced, not refused. */
  public Destination overwriting() {
    return new Destination(folder, stem, name, true, inputs);
  }

  /** Returns a copy that refuses to replace these files, even when overwriting. */
  Destination sparing(Collection<Path> files) {
    return new Destination(
        folder, stem, name, overwrite, Stream.concat(inputs.stream(), files.stream()).toList());
  }

  List<Path> inputs() {
    return inputs;
  }

  String name() {
    return name;
  }

  @Nullable Path chosen() {
    return folder == null ? null : WorkingDirectory.locate(folder);
  }

  boolean overwrites() {
    return overwrite;
  }

  /** Returns the name of a fresh folder, before its number. */
  String stem() {
    return stem;
  }

  /** Opens the folder for all the files that the caller will write. */
  ResultFolder open(List<String> files) {
    Path chosen = chosen();
    if (chosen == null) {
      return ResultFolder.fresh(Path.of(""), stem);
    }
    ResultFolder.spare(chosen, files, inputs);
    return ResultFolder.at(chosen, files, overwrite);
  }

  /**
   * Does the same for work on a scenario, and writes that if it is among the files. A result's own
   * scenario may be run again in place as long as it needs no change.
   */
  ResultFolder open(List<String> files, Scenario scenario) {
    Destination careful = sparing(scenario.files());
    if (!files.contains(SCENARIO)) {
      return careful.open(files);
    }
    String text = scenario.toYaml();
    if (overwrite && holds(text)) {
      return careful.open(files.stream().filter(file -> !file.equals(SCENARIO)).toList());
    }
    ResultFolder opened = careful.open(files);
    try {
      opened.write(SCENARIO, text);
      return opened;
    } catch (RuntimeException | OutOfMemoryError e) {
      opened.close();
      throw e;
    }
  }

  private boolean holds(String scenario) {
    Path chosen = chosen();
    try {
      return chosen != null && Files.readString(chosen.resolve(SCENARIO)).equals(scenario);
    } catch (IOException missing) {
      return false;
    }
  }
}
