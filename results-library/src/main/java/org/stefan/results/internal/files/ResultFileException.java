package org.stefan.results.internal.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Results cannot be written. The message names the path and the cause, and is fit for the user. */
public final class ResultFileException extends UncheckedIOException {
  private static final long serialVersionUID = 1;

  public ResultFileException(Path path, String cause) {
    this(path, new IOException(cause));
  }

  public ResultFileException(Path path, IOException cause) {
    super("cannot write " + path + ": " + describe(cause), cause);
  }

  /** The common file exceptions give their cause by type alone; their message is just the path. */
  private static String describe(IOException cause) {
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (cause instanceof FileAlreadyExistsException exists) {
      return "the file " + exists.getFile() + " is in the way";
    }
    if (cause instanceof NoSuchFileException missing) {
      return "no such file or folder: " + missing.getFile();
    }
    String reason =
        cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
    return reason == null ? cause.toString() : reason;
  }
}
