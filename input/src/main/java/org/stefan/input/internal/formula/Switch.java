package org.stefan.input.internal.formula;

import java.util.List;

/**
 * A reason to end a step: a term passes from one cell to the next.
 *
 * @param term a function of one variable
 * @param cells how its values are divided
 * @param gates terms that silence the switch while one of them is zero
 */
record Switch(Term term, Cells cells, List<Term> gates) {
  /** No run is as long. */
  static final double HORIZON = 1e16;

  /**
   * A search that takes more trials than this has loose bounds. It stops where it is, with a break
   * too many. If it has hardly moved, as for t - t, it first covers a tenth of x by as many
   * samples.
   */
  private static final int PATIENCE = 4000;

  /** Divisions of the number line. All but the first cut a smooth function into tame pieces. */
  enum Cells {
    /** The term is constant but for its jumps, and each value is a cell. */
    VALUES,

    /** For the argument of something that grows or dies away exponentially. */
    EXPONENT,

    /** For a divisor: a cell for each factor of 16. */
    MAGNITUDE;

    private static final double[] EXPONENTS = {4, 16, 36, 100};

    double of(double value) {
      double size = Math.abs(value);
      return switch (this) {
        case VALUES -> value;
        case EXPONENT -> {
          int passed = 0;
          while (passed < EXPONENTS.length && size > EXPONENTS[passed]) {
            passed++;
          }
          yield Math.signum(value) * passed;
        }
        // The odd factor keeps the borders away from round numbers, which divisors often touch.
        case MAGNITUDE ->
            Math.signum(value)
                * Math.max(0, Math.min(40, 20 + (Math.getExponent(size * 3.3) >> 2)));
      };
    }
  }

  /** Returns where the switch first acts beyond x, to the last bit, or else the limit. */
  double after(double x, double limit, Bounds bounds) {
    // Skips the break at x itself: a signum changes twice there, to zero and from it.
    double from =
        x + (cells == Cells.VALUES ? 4 * Math.ulp(x) + 1e-20 : 1e-9 * Math.abs(x) + 1e-12);
    if (!(from < limit && mayAct(from, limit, bounds))) {
      return limit;
    }
    double width = Math.max(1e-3 * Math.abs(x), 1e-3);
    boolean growing = true;
    double leastReach = 0.1 * Math.abs(x) + 1e-3;
    for (int trial = 0; from < limit; trial++) {
      if (trial >= PATIENCE && from - x > (trial == PATIENCE ? leastReach / 100 : leastReach)) {
        return from;
      }
      double to = Math.min(limit, Math.max(from + width, Math.nextUp(from)));
      boolean finest = to == Math.nextUp(from);
      boolean sampled = finest || (trial > PATIENCE && width <= leastReach / PATIENCE);
      if (!mayAct(from, to, bounds) || (sampled && !differs(from, to))) {
        from = to;
        width *= growing ? 2 : 0.5;
        growing = true;
      } else if (finest) {
        return rounder(from, to);
      } else {
        width = (to - from) / 2;
        growing = false;
      }
      width = Math.max(width, Math.ulp(from));
    }
    return limit;
  }

  private boolean mayAct(double from, double to, Bounds bounds) {
    bounds.of(term, from, to);
    if (!(cells.of(bounds.low) < cells.of(bounds.high))) {
      return false;
    }
    for (int i = 0; i < gates.size(); i++) {
      bounds.of(gates.get(i), from, to);
      if (bounds.low == 0 && bounds.high == 0) {
        return false;
      }
    }
    return true;
  }

  private boolean differs(double from, double to) {
    double before = cells.of(term.value(from, from));
    double after = cells.of(term.value(to, to));
    return before < after || before > after;
  }

  /** Of two neighbouring doubles, a user more likely wrote the one that ends in a zero bit. */
  private static double rounder(double first, double second) {
    return (Double.doubleToRawLongBits(first) & 1) == 0 ? first : second;
  }
}
