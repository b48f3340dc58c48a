package org.stefan.cli;

import com.google.common.base.Throwables;
import java.io.Console;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** The process's standard streams, and the failures that no command handles itself. */
final class Streams {
  private Streams() {}

  /** Opens a stream whose failures show in {@link PrintWriter#checkError}, unlike System.out's. */
  @SuppressWarnings("SystemConsoleNull") // Any console will do: only its charset is wanted.
  static PrintWriter writer(FileDescriptor stream) {
    // In the C locale Java would print each ω as a question mark.
    Console windows = File.separatorChar == '\\' ? System.console() : null;
    return new PrintWriter(
        new OutputStreamWriter(
            new FileOutputStream(stream),
            windows == null ? StandardCharsets.UTF_8 : windows.charset()),
        true);
  }

  /** Flushes both, and returns the command's status, which is a failure if its output was lost. */
  static int finish(PrintWriter out, PrintWriter err, int status) {
    boolean lost = out.checkError();
    if (lost) {
      err.println("error: cannot write to standard output: it is closed, or its disk is full");
    }
    err.flush();
    return lost && status == ExitStatus.DONE ? ExitStatus.BAD_INPUT : status;
  }

  /** Returns the cause and the remedy if memory ran out, here or on another thread. */
  static Optional<String> outOfMemory(Throwable thrown) {
    if (Throwables.getCausalChain(thrown).stream().noneMatch(OutOfMemoryError.class::isInstance)) {
      return Optional.empty();
    }
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return Optional.of(
        "out of memory: Java's heap is "
            + megabytes
            + (" MB. Give it more, as with STEFAN_OPTS=-Xmx" + (megabytes / 256 + 1) + "g, or use")
            + " smaller tables, fewer rows or fewer threads. Earlier results are kept, and so are a"
            + " sweep's finished rows");
  }
}
