package org.stefan.input.internal.table;

import com.google.common.collect.Iterators;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stefan.input.internal.text.TextFiles;

/**
 * The tables of a scenario and of all that are derived from it. Each is read from the disk once, so
 * every run sees the same numbers. Thread-safe.
 */
public final class TableFiles {
  private static final int MOST_MEGABYTES = 32;

  /** A sweep over the smoothing would otherwise keep a curve for each of its runs. */
  private static final int MOST_CURVES = 256;

  /** A failure is kept too: finding it may have taken as long as a success. */
  private record Attempt<T>(@Nullable T result, String failure) {
    static <T> Attempt<T> of(Supplier<T> work) {
      try {
        return new Attempt<>(work.get(), "");
      } catch (IllegalArgumentException e) {
        return new Attempt<>(null, String.valueOf(e.getMessage()));
      }
    }

    T orThrow() {
      if (result == null) {
        throw new IllegalArgumentException(failure);
      }
      return result;
    }
  }

  private final @Nullable Path scenario;
  private final @Nullable Path folder;
  private final Map<String, String> embedded;
  private final Map<String, Attempt<String>> texts = new ConcurrentHashMap<>();
  private final Map<String, Boolean> stale = new ConcurrentHashMap<>();
  private final Map<List<?>, Attempt<Object>> curves = new ConcurrentHashMap<>();

  /** Takes the scenario's file, or null for the working directory, and the tables inside it. */
  public TableFiles(@Nullable Path scenario, Map<String, String> embedded) {
    this.scenario = scenario == null ? null : scenario.toAbsolutePath();
    folder = this.scenario == null ? null : this.scenario.getParent();
    this.embedded = Map.copyOf(embedded);
  }

  /** Returns the name by which to find a file that is given relative to the working directory. */
  public String fromWorkingDirectory(String name) {
    try {
      boolean same = folder == null && !embedded.containsKey(name);
      return same || name.isBlank() ? name : Path.of(name).toAbsolutePath().toString();
    } catch (InvalidPathException e) {
      return name;
    }
  }

  /** Returns a table's text, unless it cannot be read. */
  public Optional<String> text(String name) {
    return Optional.ofNullable(attempt(name).result());
  }

  private Attempt<String> attempt(String name) {
    return texts.computeIfAbsent(name, unread -> Attempt.of(() -> read(name)));
  }

  private String read(String name) {
    String inside = embedded.get(name);
    if (inside != null) {
      return inside;
    }
    Path file = locate(name);
    try {
      return TextFiles.read(file, MOST_MEGABYTES);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          e.getMessage() + (file.toString().equals(name) ? "" : " (" + file + ")"), e);
    }
  }

  private Path locate(String name) {
    // A scenario written on Windows should run anywhere.
    Path given = Path.of(name.replace('\\', '/'));
    return folder == null ? given.toAbsolutePath() : folder.resolve(given);
  }

  /** Returns the scenario's file, and those of these tables that are read from the disk. */
  public List<Path> sources(Collection<String> names) {
    Stream<Path> tables =
        names.stream()
            .filter(name -> !embedded.containsKey(name) && text(name).isPresent())
            .map(this::locate);
    return Stream.concat(Stream.ofNullable(scenario), tables).distinct().toList();
  }

  /** Returns whether the scenario holds a copy of a table that differs from its file. */
  public boolean isStale(String name) {
    String copy = embedded.get(name);
    return copy != null
        && folder != null
        && stale.computeIfAbsent(name, key -> differs(copy, name));
  }

  private boolean differs(String copy, String name) {
    String file = Attempt.of(() -> TextFiles.read(locate(name), MOST_MEGABYTES)).result();
    return file != null && !Iterators.elementsEqual(lines(file), lines(copy));
  }

  /** An editor may trim the lines of a copy. */
  private static Iterator<String> lines(String text) {
    return text.lines().map(String::strip).filter(line -> !line.isEmpty()).iterator();
  }

  /**
   * Returns what a reader makes of a table. The options are all that the reader depends on.
   *
   * @throws IllegalArgumentException with the table's name and the cause
   */
  public <T> T curve(String name, List<?> options, Class<T> type, Function<String, T> reader) {
    if (curves.size() > MOST_CURVES) {
      curves.clear();
    }
    try {
      String text = attempt(name).orThrow();
      return type.cast(
          curves
              .computeIfAbsent(
                  List.of(name, type, options), key -> Attempt.of(() -> reader.apply(text)))
              .orThrow());
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(name + ": " + e.getMessage(), e);
    }
  }
}
