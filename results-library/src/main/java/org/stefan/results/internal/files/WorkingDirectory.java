package org.stefan.results.internal.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Java resolves a relative path against the working directory's name. Where the locale cannot spell
 * that name, it means another folder, such as {@code K??ln}, which writing would create.
 */
public final class WorkingDirectory {
  private static final Path REAL = Path.of("/proc/self/cwd");

  private WorkingDirectory() {}

  /** Returns a path that leads where the user means. */
  public static Path locate(Path path) {
    String name = System.getProperty("user.dir");
    if (path.isAbsolute() || name.chars().noneMatch(c -> c == '?' || c == '\uFFFD') || isRight()) {
      return path;
    }
    if (!Files.isDirectory(REAL)) {
      throw new ResultFileException(
          path, "the locale cannot spell the working directory's name; set LC_ALL=C.UTF-8");
    }
    return REAL.resolve(path);
  }

  private static boolean isRight() {
    Path named = Path.of("").toAbsolutePath();
    try {
      return Files.isDirectory(REAL) ? Files.isSameFile(named, REAL) : Files.isDirectory(named);
    } catch (IOException missing) {
      return false;
    }
  }
}
