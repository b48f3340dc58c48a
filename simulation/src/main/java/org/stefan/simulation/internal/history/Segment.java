package org.stefan.simulation.internal.history;

import org.stefan.api.Step;

/** Several signals over one step. They share one array, since a run may keep many thousands. */
public final class Segment {
  final Powers powers;
  final double[] coefficients;
  double start;
  double end;
  private double perLength;

  Segment(Powers powers, int signals) {
    this.powers = powers;
    coefficients = new double[signals * powers.size];
  }

  void fit(Step step, double[][] values) {
    start = step.start();
    end = step.end();
    perLength = 1 / (end - start);
    for (int i = 0; i < values.length; i++) {
      powers.fit(values[i], coefficients, i * powers.size);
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

  public double value(int signal, double fraction) {
    return powers.value(coefficients, signal * powers.size, fraction);
  }

  /** Returns the integral from the start, in fractions of the step. */
  public double integral(int signal, double fraction) {
    return powers.integral(coefficients, signal * powers.size, fraction);
  }
}
