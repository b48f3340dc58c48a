package org.stefan.results;

import java.nio.file.Path;
import java.util.List;

/**
 * Work that is done and on the disk, with the words that its command would print.
 *
 * @param <T> what the work found
 */
public final class Saved<T> {
  private final Path folder;
  private final T result;
  private final boolean succeeded;
  private final String verdict;
  private final List<String> details;
  private final List<String> warnings;

  Saved(
      Path folder,
      T result,
      boolean succeeded,
      String verdict,
      List<String> details,
      List<String> warnings) {
    this.folder = folder;
    this.result = result;
    this.succeeded = succeeded;
    this.verdict = verdict;
    this.details = List.copyOf(details);
    this.warnings = List.copyOf(warnings);
  }

  /** Returns the folder that holds the files and {@code report.html}. */
  public Path folder() {
    return folder;
  }

  /** Returns what the work found. */
  public T result() {
    return result;
  }

  /** Returns whether the command would exit with status 0. */
  public boolean succeeded() {
    return succeeded;
  }

  /** Returns how the work went, in a sentence or two. */
  public String verdict() {
    return verdict;
  }

  /** Returns the findings as lines for a terminal. */
  public List<String> details() {
    return details;
  }

  /** Returns what the results give cause to warn of. The scenario's own warnings come earlier. */
  public List<String> warnings() {
    return warnings;
  }
}
