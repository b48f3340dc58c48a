package org.stefan.results;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stefan.results.internal.files.ResultFolder;

/**
 * Where results go. Immutable. A folder that cannot take them is refused before the work starts,
 * with an {@link java.io.UncheckedIOException} that names the cause.
 */
public final class Destination {
  private final @Nullable Path folder;
  private final String stem;
  private final String name;
  private final boolean overwrite;

  private Destination(@Nullable Path folder, String stem, String name, boolean overwrite) {
    this.folder = folder;
    this.stem = stem;
    this.name = name;
    this.overwrite = overwrite;
  }

  /** Returns the first free one of {@code results/name}, {@code results/name-2} and so on. */
  public static Destination fresh(String name) {
    return new Destination(null, name, name, false);
  }

  /** Returns this folder, which is made if it is missing. */
  public static Destination of(Path folder) {
    String name = Objects.toString(folder.getFileName(), "results");
    return new Destination(folder, name, name, false);
  }

  /** Returns a copy with another name in the report's title than the folder's. */
  public Destination named(String title) {
    return new Destination(folder, stem, title, overwrite);
  }

  /** Returns a copy in which earlier results are replaced, not refused. */
  public Destination overwriting() {
    return new Destination(folder, stem, name, true);
  }

  String name() {
    return name;
  }

  @Nullable Path chosen() {
    return folder;
  }

  boolean overwrites() {
    return overwrite;
  }

  /** Returns the name of a fresh folder, before its number. */
  String stem() {
    return stem;
  }

  /**
   * Returns the place for one part of the work: inside the chosen folder, or else under a longer
   * name.
   */
  Destination part(String part, boolean inside) {
    Path place = folder != null && inside ? folder.resolve(part) : folder;
    return new Destination(place, stem + "-" + part, name + "-" + part, overwrite);
  }

  /** Opens the folder for all the files that the caller will write. */
  ResultFolder open(List<String> files) {
    return folder == null
        ? ResultFolder.fresh(Path.of(""), stem)
        : ResultFolder.at(folder, files, overwrite);
  }
}
