package org.stefan.results.internal.sweep;

import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;
import org.nd4j.linalg.ops.transforms.Transforms;
import org.stefan.simulation.sweep.Sweep;
import org.stefan.validation.internal.Nd4jLoader;

/**
 * A metric's statistics over the seeds that have it, by setting. NaN where none has.
 *
 * @param deviation the sample standard deviation; 0 for a single seed
 */
@SuppressWarnings("ArrayRecordComponent") // Columns of a large table, never compared.
record Ensemble(double[] mean, double[] deviation, double[] lowest, double[] highest) {
  /** Bounds the memory that ND4J takes outside the heap. */
  private static final int BLOCK_CELLS = 1 << 17;

  /** Takes the metric by run, with NaN where a run lacks it. */
  static Ensemble of(Sweep sweep, double[] column) {
    int settings = column.length / sweep.repeats();
    if (sweep.repeats() == 1) {
      return new Ensemble(column, new double[settings], column, column);
    }
    Nd4jLoader.start();
    Ensemble all =
        new Ensemble(
            new double[settings], new double[settings], new double[settings], new double[settings]);
    int block = Math.max(1, BLOCK_CELLS / sweep.repeats());
    for (int first = 0; first < settings; first += block) {
      all.fill(sweep, column, first, Math.min(block, settings - first));
    }
    return all;
  }

  private void fill(Sweep sweep, double[] column, int first, int rows) {
    int seeds = sweep.repeats();
    double[] cells = new double[rows * seeds];
    double[] flags = new double[cells.length];
    for (int i = 0; i < cells.length; i++) {
      double value = column[sweep.runOf(first + i / seeds, i % seeds)];
      cells[i] = Double.isNaN(value) ? 0 : value;
      flags[i] = Double.isNaN(value) ? 0 : 1;
    }
    long[] shape = {rows, seeds};
    try (INDArray values = Nd4j.create(cells, shape, 'c');
        INDArray present = Nd4j.create(flags, shape, 'c')) {
      INDArray count = present.sum(true, 1);
      INDArray centre = values.sum(true, 1).divi(count);
      // A missing seed is put at the mean, where it moves neither the spread nor the extremes.
      INDArray offsets = values.subi(centre).muli(present);
      INDArray freedom = Transforms.max(count.sub(1), 1);
      copy(centre, mean, first);
      copy(centre.add(offsets.min(true, 1)), lowest, first);
      copy(centre.add(offsets.max(true, 1)), highest, first);
      copy(Transforms.sqrt(offsets.muli(offsets).sum(true, 1).divi(freedom)), deviation, first);
    }
  }

  private static void copy(INDArray from, double[] into, int first) {
    double[] values = from.toDoubleVector();
    System.arraycopy(values, 0, into, first, values.length);
  }
}
