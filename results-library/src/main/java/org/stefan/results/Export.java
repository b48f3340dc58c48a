package org.stefan.results;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import org.stefan.results.internal.export.MatlabFile;
import org.stefan.results.internal.export.NpzFile;
import org.stefan.results.internal.export.Recording;
import org.stefan.results.internal.files.ResultFolder;

/** A file of arrays that holds a run's trajectory and temperature field. */
public enum Export {
  /** For NumPy. */
  NPZ,
  /** For MATLAB and Octave. */
  MAT;

  /** Returns the file's extension. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the file's name in the run's folder. */
  String fileName() {
    return "trajectory." + this;
  }

  void write(Recording recording, ResultFolder folder) {
    try (OutputStream out = folder.open(fileName())) {
      switch (this) {
        case NPZ -> NpzFile.write(recording, out);
        case MAT -> MatlabFile.write(recording, out);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
