package org.stefan.results.internal.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.stefan.results.internal.files.Provenance;

/** NumPy's archive: a zip of one .npy file, of format 1.0, for each array. */
public final class NpzFile {
  private static final String MAGIC = "\223NUMPY\1\0";
  private static final int ALIGNMENT = 64;

  private NpzFile() {}

  public static void write(Recording recording, OutputStream out) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      zip.setComment(Provenance.PROGRAM);
      // Doubles hardly compress.
      zip.setLevel(Deflater.NO_COMPRESSION);
      for (NamedArray array : recording.arrays()) {
        zip.putNextEntry(new ZipEntry(array.name + ".npy"));
        zip.write(header(array));
        int size = array.rows * Math.max(1, array.columns);
        ByteBuffer values = ByteBuffer.allocate(size * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        values.asDoubleBuffer().put(array.values, 0, size);
        zip.write(values.array());
      }
    }
  }

  /** The magic, two bytes of length, and a Python dict that is padded to align the data. */
  private static byte[] header(NamedArray array) {
    String shape = array.rows + "," + (array.columns == 0 ? "" : " " + array.columns);
    String dict = "{'descr': '<f8', 'fortran_order': False, 'shape': (" + shape + ")}";
    dict += " ".repeat(Math.floorMod(-(MAGIC.length() + 2 + dict.length() + 1), ALIGNMENT)) + "\n";
    return (MAGIC + (char) dict.length() + '\0' + dict).getBytes(StandardCharsets.ISO_8859_1);
  }
}
