package org.stefan.results.internal.files;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A file that bears a {@code .partial} name until it is whole. Every failure names the file. */
final class PartialFile extends OutputStream {
  /** Ctrl-C removes these. */
  private static final Set<Path> UNFINISHED = ConcurrentHashMap.newKeySet();

  static {
    try {
      Runtime.getRuntime().addShutdownHook(new Thread(PartialFile::removeUnfinished));
    } catch (IllegalStateException alreadyEnding) {
      // A program may write its results from a hook of its own.
    }
  }

  final Path target;
  final Path partial;
  private final HeldFile file;
  private final OutputStream out;

  private PartialFile(Path target, Path partial, HeldFile file) throws IOException {
    this.target = target;
    this.partial = partial;
    this.file = file;
    out = new BufferedOutputStream(Files.newOutputStream(partial), 1 << 16);
    UNFINISHED.add(partial);
  }

  static PartialFile create(Path target) {
    for (int attempt = 1; ; attempt++) {
      String suffix = attempt == 1 ? ".partial" : "." + attempt + ".partial";
      Path partial = target.resolveSibling(target.getFileName() + suffix);
      try {
        Optional<HeldFile> file = HeldFile.take(partial, StandardOpenOption.CREATE_NEW);
        if (file.isPresent()) {
          return new PartialFile(target, partial, file.get());
        }
      } catch (FileAlreadyExistsException taken) {
        // Another run is still writing that one: try the next name.
      } catch (IOException e) {
        throw new ResultFileException(target, e);
      }
    }
  }

  /** Removes what killed commands left of these files, in any format. */
  static void removeAbandoned(Path folder, List<String> names) {
    Pattern ours =
        Pattern.compile(
            names.stream()
                .map(name -> Pattern.quote(name.replaceFirst("\\.\\w+$", "")))
                .collect(Collectors.joining("|", "(?:", ")\\.\\w+(?:\\.\\d+)?\\.partial")));
    try (Stream<Path> files = Files.list(folder)) {
      files
          .filter(file -> ours.matcher(String.valueOf(file.getFileName())).matches())
          .filter(file -> Files.isRegularFile(file) && !HeldFile.isHeld(file, true))
          .forEach(PartialFile::remove);
    } catch (IOException unlisted) {
      // They are in nobody's way.
    }
  }

  private static void removeUnfinished() {
    Swap.between(() -> UNFINISHED.forEach(PartialFile::remove));
  }

  static void remove(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException ignored) {
      // What remains is marked by its name, and matters less than the work at hand.
    }
  }

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    try {
      out.write(bytes, offset, length);
    } catch (IOException e) {
      throw new ResultFileException(target, e);
    }
  }

  /** Writes all out. The file stays held, so that no other command takes it for abandoned. */
  @Override
  public void close() {
    try {
      out.flush();
    } catch (IOException e) {
      throw new ResultFileException(target, e);
    }
  }

  /** Lets go of the file, just before it is renamed. */
  void release() {
    try (file) {
      out.close();
    } catch (IOException e) {
      throw new ResultFileException(target, e);
    }
  }

  /** Removes the file, unless it has been renamed. */
  void discard(boolean renamed) {
    try (file) {
      out.close();
    } catch (IOException ignored) {
      // The failure that led here matters more.
    }
    if (!renamed) {
      remove(partial);
    }
    UNFINISHED.remove(partial);
  }
}
