package org.stefan.results.internal.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.Deflater;
import org.stefan.results.internal.files.Provenance;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.format.Mat5File;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sink;
import us.hebi.matlab.mat.types.Sinks;

/** MATLAB's level 5 file, in which a vector is a column. */
public final class MatlabFile {
  private MatlabFile() {}

  public static void write(Recording recording, OutputStream out) throws IOException {
    try (Sink sink = Sinks.wrapNonSeeking(out)) {
      // A compressed entry needs its size patched in afterwards, which a stream cannot do.
      var writer = Mat5.newWriter(sink).setDeflateLevel(Deflater.NO_COMPRESSION);
      writer.writeMat(new Mat5File("MATLAB 5.0 MAT-file, made by " + Provenance.PROGRAM) {});
      for (NamedArray array : recording.arrays()) {
        int columns = Math.max(1, array.columns);
        Matrix matrix = Mat5.newMatrix(array.rows, columns);
        for (int i = 0; i < array.rows; i++) {
          for (int j = 0; j < columns; j++) {
            matrix.setDouble(i, j, array.values[i * columns + j]);
          }
        }
        // A variable's name cannot hold the dot of a signal's key.
        writer.writeArray(array.name.replace('.', '_'), matrix);
      }
    }
  }
}
