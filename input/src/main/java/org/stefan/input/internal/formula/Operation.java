package org.stefan.input.internal.formula;

/** What a term does with its operands. */
enum Operation {
  NUMBER("", 0),
  FIRST_VARIABLE("", 0),
  SECOND_VARIABLE("", 0),
  OR("or", 2, 1),
  AND("and", 2, 2),
  LESS("<", 2, 3),
  AT_MOST("<=", 2, 3),
  GREATER(">", 2, 3),
  AT_LEAST(">=", 2, 3),
  EQUAL("==", 2, 3),
  UNEQUAL("!=", 2, 3),
  ADD("+", 2, 4),
  SUBTRACT("-", 2, 4),
  MULTIPLY("*", 2, 5),
  DIVIDE("/", 2, 5),
  REMAINDER("%", 2, 5),
  NEGATE("-", 1, 6),
  KEEP_SIGN("+", 1, 6),
  POWER("^", 2, 7),
  ABS("abs", 1),
  ACOS("acos", 1),
  ASIN("asin", 1),
  ATAN("atan", 1),
  CBRT("cbrt", 1),
  CEIL("ceil", 1),
  COS("cos", 1),
  COSH("cosh", 1),
  ERF("erf", 1),
  EXP("exp", 1),
  EXPM1("expm1", 1),
  FLOOR("floor", 1),
  IF("if", 3),
  LN("ln", 1),
  LOG("log", 1),
  LOG10("log10", 1),
  LOG1P("log1p", 1),
  MAX("max", 2),
  MIN("min", 2),
  POW("pow", 2),
  SIGNUM("signum", 1),
  SIN("sin", 1),
  SINH("sinh", 1),
  SQRT("sqrt", 1),
  STEP("step", 1),
  TAN("tan", 1),
  TANH("tanh", 1),

  /** The whole number that goes with {@link #REMAINDER}. Users cannot write it. */
  QUOTIENT("", 2);

  /** The precedence of what needs no parentheses: a number, a name or a call. */
  static final int ATOM = 8;

  final String symbol;
  final int operands;
  final int precedence;

  Operation(String symbol, int operands) {
    this(symbol, operands, ATOM);
  }

  Operation(String symbol, int operands, int precedence) {
    this.symbol = symbol;
    this.operands = operands;
    this.precedence = precedence;
  }

  boolean isFunction() {
    return precedence == ATOM && !symbol.isEmpty();
  }

  boolean isComparison() {
    return precedence == LESS.precedence;
  }

  double apply(double x) {
    return switch (this) {
      case NEGATE -> -x;
      case KEEP_SIGN -> x;
      case ABS -> Math.abs(x);
      case ACOS -> Math.acos(x);
      case ASIN -> Math.asin(x);
      case ATAN -> Math.atan(x);
      case CBRT -> Math.cbrt(x);
      case CEIL -> Math.ceil(x);
      case COS -> Math.cos(x);
      case COSH -> Math.cosh(x);
      case ERF -> erf(x);
      case EXP -> Math.exp(x);
      case EXPM1 -> Math.expm1(x);
      case FLOOR -> Math.floor(x);
      case LN, LOG -> Math.log(x);
      case LOG10 -> Math.log10(x);
      case LOG1P -> Math.log1p(x);
      case SIGNUM -> Math.signum(x);
      case SIN -> Math.sin(x);
      case SINH -> Math.sinh(x);
      case SQRT -> Math.sqrt(x);
      case STEP -> truth(x >= 0, x, 0);
      case TAN -> Math.tan(x);
      case TANH -> Math.tanh(x);
      default -> throw new IllegalStateException(this + " does not take one operand");
    };
  }

  double apply(double x, double y) {
    return switch (this) {
      case ADD -> x + y;
      case SUBTRACT -> x - y;
      case MULTIPLY -> x * y;
      case DIVIDE -> x / y;
      case REMAINDER -> x % y;
      case QUOTIENT -> Double.isInfinite(x) ? x / y : Math.rint((x - x % y) / y);
      case POWER, POW -> Math.pow(x, y);
      case MAX -> Math.max(x, y);
      case MIN -> Math.min(x, y);
      case OR -> truth(x != 0 || y != 0, x, y);
      case AND -> truth(x != 0 && y != 0, x, y);
      case LESS -> truth(x < y, x, y);
      case AT_MOST -> truth(x <= y, x, y);
      case GREATER -> truth(x > y, x, y);
      case AT_LEAST -> truth(x >= y, x, y);
      case EQUAL -> truth(x == y, x, y);
      case UNEQUAL -> truth(x != y, x, y);
      default -> throw new IllegalStateException(this + " does not take two operands");
    };
  }

  /** A test of something undefined is undefined, so that it cannot pass for false. */
  private static double truth(boolean holds, double x, double y) {
    return Double.isNaN(x) || Double.isNaN(y) ? Double.NaN : holds ? 1 : 0;
  }

  /** 2/√π e^(-x²) Σ 2ⁿ x²ⁿ⁺¹/(2n+1)!!, in which nothing cancels. Hipparchus's allocates. */
  private static double erf(double x) {
    if (!(Math.abs(x) < 6)) {
      return Math.signum(x);
    }
    double square = x * x;
    double term = Math.abs(x);
    double sum = term;
    for (int odd = 3; term > 1e-17 * sum; odd += 2) {
      term *= 2 * square / odd;
      sum += term;
    }
    return Math.copySign(Math.min(1, 2 / Math.sqrt(Math.PI) * Math.exp(-square) * sum), x);
  }
}
