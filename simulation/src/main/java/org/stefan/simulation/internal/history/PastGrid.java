package org.stefan.simulation.internal.history;

import java.util.stream.IntStream;
import org.stefan.api.Step;
import org.stefan.api.StepBasis;

/** A history's window as plain numbers: equal pieces, each through its Chebyshev points. */
public final class PastGrid {
  private static final int DEGREE = 5;
  private static final StepBasis BASIS =
      new StepBasis(
          IntStream.rangeClosed(0, DEGREE)
              .mapToDouble(node -> (1 - Math.cos(Math.PI * node / DEGREE)) / 2)
              .toArray());

  private PastGrid() {}

  /** Returns each signal over the window that ends at a time, if any. Before t = 0 it is zero. */
  public static double[][] read(History history, int signals, double end, int pieces) {
    if (history.window() == 0) {
      return new double[0][];
    }
    if (pieces < 1) {
      throw new IllegalArgumentException("a past needs at least one piece");
    }
    double[][] past = new double[signals][DEGREE * pieces + 1];
    History.Cursor cursor = history.cursor();
    for (int i = 0; i <= DEGREE * pieces; i++) {
      double time = time(history, end, pieces, i);
      if (time < 0 || history.isEmpty()) {
        continue;
      }
      Segment segment = cursor.find(time);
      for (int signal = 0; signal < signals; signal++) {
        past[signal][i] = segment.value(signal, segment.fraction(time));
      }
    }
    return past;
  }

  /** Fills an empty history with what {@link #read} returns. */
  public static void write(double[][] past, double end, History history) {
    int pieces = past.length == 0 ? 0 : past[0].length / DEGREE;
    Step step = new Step(BASIS, 0);
    double[][] values = new double[past.length][DEGREE + 1];
    for (int from = 0; from < DEGREE * pieces; from += DEGREE) {
      step.span(time(history, end, pieces, from), time(history, end, pieces, from + DEGREE));
      for (int signal = 0; signal < past.length; signal++) {
        System.arraycopy(past[signal], from, values[signal], 0, DEGREE + 1);
      }
      history.put(step, values);
      history.commit();
    }
  }

  private static double time(History history, double end, int pieces, int index) {
    int piecesBack = pieces - index / DEGREE;
    return end - history.window() * (piecesBack - BASIS.node(index % DEGREE)) / pieces;
  }
}
