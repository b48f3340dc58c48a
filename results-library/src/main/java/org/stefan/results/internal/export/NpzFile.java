package org.stefan.results.internal.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;

/** NumPy's archive: a zip of one .npy file for each array. */
final class NpzFile {
  private NpzFile() {}

  static void write(List<NamedArray> arrays, OutputStream out) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      // Doubles hardly compress.
      zip.setLevel(Deflater.NO_COMPRESSION);
      for (NamedArray array : arrays) {
        zip.putNextEntry(new ZipEntry(array.name + ".npy"));
        zip.write(npy(array));
      }
    }
  }

  private static byte[] npy(NamedArray array) throws IOException {
    long[] shape =
        array.columns == 0 ? new long[] {array.rows} : new long[] {array.rows, array.columns};
    int size = array.rows * Math.max(1, array.columns);
    double[] used = size == array.values.length ? array.values : Arrays.copyOf(array.values, size);
    try (INDArray values = Nd4j.create(used, shape, 'c')) {
      return Nd4j.toNpyByteArray(values);
    }
  }
}
