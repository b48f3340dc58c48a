package org.stefan.results.internal.export;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import org.stefan.results.internal.files.ResultFolder;
import org.stefan.validation.internal.Nd4jLoader;

/** A kind of file that {@code --export} writes. Each loads its library only when it is used. */
public enum ExportFormat {
  NPZ {
    @Override
    public void prepare() {
      Nd4jLoader.start();
    }

    @Override
    void write(List<NamedArray> arrays, OutputStream out) throws IOException {
      NpzFile.write(arrays, out);
    }
  },
  MAT {
    @Override
    void write(List<NamedArray> arrays, OutputStream out) throws IOException {
      MatlabFile.write(arrays, out);
    }
  };

  /** Returns the name after {@code --export}, which is the file's extension. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String fileName() {
    return "trajectory." + this;
  }

  /** Fails before the run if the file could not be written after it. */
  public void prepare() {}

  abstract void write(List<NamedArray> arrays, OutputStream out) throws IOException;

  /** Writes the file, for the caller to commit. */
  public void write(Recording recording, ResultFolder folder) {
    try (OutputStream out = folder.open(fileName())) {
      write(recording.arrays(), out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
