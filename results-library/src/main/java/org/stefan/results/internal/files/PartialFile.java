package org.stefan.results.internal.files;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** A file that bears a {@code .partial} name until it is whole. Every failure names the file. */
final class PartialFile extends OutputStream {
  private final Path target;
  private final Path partial;
  private final OutputStream out;

  private PartialFile(Path target, Path partial) throws IOException {
    this.target = target;
    this.partial = partial;
    this.out =
        new BufferedOutputStream(
            Files.newOutputStream(partial, StandardOpenOption.CREATE_NEW), 1 << 16);
  }

  static PartialFile create(Path target) {
    for (int attempt = 1; ; attempt++) {
      String suffix = attempt == 1 ? ".partial" : "." + attempt + ".partial";
      try {
        return new PartialFile(target, target.resolveSibling(target.getFileName() + suffix));
      } catch (FileAlreadyExistsException taken) {
        // Another run may still be writing that one: try the next name.
      } catch (IOException e) {
        throw new ResultFileException(target, e);
      }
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

  @Override
  public void close() {
    try {
      out.close();
    } catch (IOException e) {
      throw new ResultFileException(target, e);
    }
  }

  void moveIntoPlace(boolean overwrite) {
    try {
      if (overwrite) {
        Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
      } else {
        Files.move(partial, target);
      }
    } catch (IOException e) {
      throw new ResultFileException(target, e);
    }
  }

  void discard() {
    try {
      try {
        out.close();
      } finally {
        Files.deleteIfExists(partial);
      }
    } catch (IOException ignored) {
      // What remains is marked by its name, and the failure that led here matters more.
    }
  }
}
