package org.stefan.integrators.internal;

import static org.stefan.integrators.internal.RadauTableau.BASIS;
import static org.stefan.integrators.internal.RadauTableau.STAGES;
import static org.stefan.integrators.internal.RadauTableau.TO_TAYLOR;

import org.stefan.api.Step;

/** First guesses of a step's stages, where no earlier period gives one. */
final class Guesses {
  private Guesses() {}

  static void holdStill(Step step) {
    for (int stage = 1; stage <= STAGES; stage++) {
      System.arraycopy(step.state(0), 0, step.state(stage), 0, step.state(0).length);
    }
  }

  /** Extends the polynomial of the step that ends where this one starts. */
  static void extend(Step previous, Step step) {
    double ratio = (step.end() - step.start()) / (previous.end() - previous.start());
    for (int i = 0; i < step.state(0).length; i++) {
      double end = previous.state(STAGES)[i];
      double a = previous.state(0)[i] - end;
      double b = previous.state(1)[i] - end;
      double c = previous.state(2)[i] - end;
      double d = previous.state(3)[i] - end;
      double e = previous.state(4)[i] - end;
      double first = TO_TAYLOR.first().times(a, b, c, d, e);
      double second = TO_TAYLOR.second().times(a, b, c, d, e);
      double third = TO_TAYLOR.third().times(a, b, c, d, e);
      double fourth = TO_TAYLOR.fourth().times(a, b, c, d, e);
      double fifth = TO_TAYLOR.fifth().times(a, b, c, d, e);
      for (int stage = 1; stage <= STAGES; stage++) {
        double x = ratio * BASIS.node(stage);
        step.state(stage)[i] =
            end + x * (first + x * second + x * x * (third + x * fourth + x * x * fifth));
      }
    }
  }
}
