package org.stefan.input.internal.formula;

/**
 * Interval arithmetic: bounds on a term of one variable while that runs over a range. They are
 * rounded as the term itself is, so they hold for its computed values. Where the term is nowhere
 * defined, both are NaN.
 */
final class Bounds {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  double low;
  double high;
  private double from;
  private double to;

  /** Sets {@link #low} and {@link #high}. */
  void of(Term term, double from, double to) {
    this.from = from;
    this.to = to;
    bound(term);
  }

  private void bound(Term term) {
    if (term.isConstant()) {
      low = term.value(0, 0);
      high = low;
    } else if (term.operation.operands == 0) {
      set(from, to);
    } else {
      bound(term.operand(0));
      if (Double.isNaN(low)) {
        if (term.operation == Operation.POWER || term.operation == Operation.POW) {
          // Anything to the power of 0 is 1.
          set(1, 1);
        }
        return;
      }
      double a = low;
      double b = high;
      switch (term.operation.operands) {
        case 1 -> unary(term.operation, a, b);
        case 2 -> {
          bound(term.operand(1));
          if (!Double.isNaN(low)) {
            binary(term.operation, a, b, low, high);
          }
        }
        default -> choice(term, a != 0 || b != 0, a <= 0 && b >= 0);
      }
    }
  }

  private void choice(Term term, boolean mayHold, boolean mayFail) {
    bound(term.operand(mayHold ? 1 : 2));
    if (mayHold && mayFail) {
      double a = low;
      double b = high;
      bound(term.operand(2));
      include(a);
      include(b);
    }
  }

  private void unary(Operation f, double a, double b) {
    switch (f) {
      case SQRT, LN, LOG, LOG10 -> monotone(f, a, b, 0, INFINITY);
      case LOG1P -> monotone(f, a, b, -1, INFINITY);
      case ASIN, ACOS -> monotone(f, a, b, -1, 1);
      case SIN, COS -> wave(f, a, b);
      default -> monotone(f, a, b, -INFINITY, INFINITY);
    }
    if ((f == Operation.ABS || f == Operation.COSH) && a < 0 && b > 0) {
      include(f.apply(0));
    } else if (f == Operation.TAN && (!(b - a < Math.PI) || Math.cos(a) * Math.cos(b) < 0)) {
      set(-INFINITY, INFINITY);
    }
  }

  private void monotone(Operation f, double a, double b, double first, double last) {
    set(Double.NaN, Double.NaN);
    if (b >= first && a <= last) {
      include(f.apply(Math.max(a, first)));
      include(f.apply(Math.min(b, last)));
    }
  }

  /** In under half a turn there is at most one crest or trough, and the slope's sign shows it. */
  private void wave(Operation f, double a, double b) {
    if (!(b - a < 3)) {
      set(-1, 1);
      return;
    }
    monotone(f, a, b, a, b);
    double before = f == Operation.SIN ? Math.cos(a) : -Math.sin(a);
    double after = f == Operation.SIN ? Math.cos(b) : -Math.sin(b);
    if (before * after < 0) {
      include(Math.signum(before));
    }
  }

  private void binary(Operation f, double a, double b, double c, double d) {
    switch (f) {
      case DIVIDE, QUOTIENT -> quotient(f, a, b, c, d);
      case REMAINDER -> remainder(a, b, c, d);
      case POWER, POW -> power(a, b, c, d);
      case EQUAL, UNEQUAL -> {
        corners(f, a, b, c, d);
        if (a <= d && c <= b) {
          include(f.apply(0, 0));
        }
      }
      case AND, OR ->
          corners(f, nearestZero(a, b), Math.max(-a, b), nearestZero(c, d), Math.max(-c, d));
      default -> corners(f, a, b, c, d);
    }
  }

  private static double nearestZero(double a, double b) {
    return Math.max(0, Math.max(a, -b));
  }

  private void quotient(Operation f, double a, double b, double c, double d) {
    if (c > 0 || d < 0 || (a == 0 && b == 0)) {
      corners(f, a, b, c, d);
    } else {
      set(a >= 0 && c >= 0 ? 0 : -INFINITY, INFINITY);
    }
  }

  private void remainder(double a, double b, double c, double d) {
    quotient(Operation.QUOTIENT, a, b, c, d);
    if (low == high && Math.abs(low) < 1e15) {
      corners(Operation.REMAINDER, a, b, c, d);
    } else {
      double divisor = Math.max(-c, d);
      set(Math.min(0, Math.max(a, -divisor)), Math.max(0, Math.min(b, divisor)));
    }
  }

  private void power(double a, double b, double c, double d) {
    boolean whole = c == d && c == Math.rint(c);
    if (whole || a >= 0) {
      corners(Operation.POWER, a, b, c, d);
      if (a < 0 && b >= 0) {
        include(Math.pow(0.0, c));
        include(Math.pow(-0.0, c));
      }
    } else if (Math.ceil(c) <= d) {
      // A negative base has powers, of either sign, only at whole exponents.
      corners(Operation.POWER, nearestZero(a, b), Math.max(-a, b), c, d);
      low = -high;
    } else if (b >= 0) {
      corners(Operation.POWER, 0, b, c, d);
    } else {
      set(Double.NaN, Double.NaN);
    }
  }

  /** For an operation that is monotone in each operand. */
  private void corners(Operation f, double a, double b, double c, double d) {
    set(Double.NaN, Double.NaN);
    corner(f, a, c);
    corner(f, a, d);
    corner(f, b, c);
    corner(f, b, d);
  }

  /** An infinite bound stands for large numbers, at which 0 · x and 1^x are still defined. */
  private void corner(Operation f, double x, double y) {
    double value = f.apply(x, y);
    include(Double.isNaN(value) ? f.apply(finite(x), finite(y)) : value);
  }

  private static double finite(double x) {
    return Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, x));
  }

  private void include(double value) {
    if (!Double.isNaN(value)) {
      set(low <= value ? low : value, high >= value ? high : value);
    }
  }

  private void set(double lowest, double highest) {
    low = lowest;
    high = highest;
  }
}
