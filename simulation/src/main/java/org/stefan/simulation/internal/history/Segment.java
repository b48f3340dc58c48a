package org.stefan.simulation.internal.history;

import java.util.Arrays;
import org.stefan.api.Step;
import org.stefan.api.StepBasis;

/** Several signals over one step. */
public final class Segment {
  private final Polynomial[] signals;
  final StepBasis basis;
  double start;
  double end;
  private double perLength;

  Segment(StepBasis basis, int count) {
    this.basis = basis;
    signals = new Polynomial[count];
    Arrays.setAll(signals, i -> new Polynomial(basis));
  }

  void fit(Step step, double[][] values) {
    start = step.start();
    end = step.end();
    perLength = 1 / (end - start);
    for (int i = 0; i < signals.length; i++) {
      signals[i].fit(values[i]);
    }
  }

  public double start() {
    return start;
  }

  public double end() {
    return end;
  }

  /** Returns how far through the step a time is. */
  public double fraction(double time) {
    return (time - start) * perLength;
  }

  public Polynomial signal(int index) {
    return signals[index];
  }
}
