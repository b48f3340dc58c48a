package org.stefan.input.internal.formula;

import java.util.ArrayList;
import java.util.List;
import org.stefan.input.internal.formula.Switch.Cells;

/**
 * The breaks of a formula in one of its variables. Jumps and corners come from the operations that
 * have them. A smooth spike needs an exponential, a sigmoid, a high power or a small divisor, so
 * the arguments of those are cut into cells, and the spike's flanks become breaks at any width.
 */
final class Switches {
  /** Powers up to this one make no narrow peak. */
  private static final int TAME_POWER = 8;

  private final int variable;
  private final List<Switch> switches = new ArrayList<>();

  Switches(Term formula, int index) {
    variable = 1 << index;
    collect(formula, List.of());
  }

  /** Returns the first break beyond x, or infinity. */
  double after(double x) {
    if (switches.isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    Bounds bounds = new Bounds();
    double first = Switch.HORIZON;
    for (int i = 0; i < switches.size(); i++) {
      first = switches.get(i).after(Math.max(x, -Switch.HORIZON), first, bounds);
    }
    return first < Switch.HORIZON ? first : Double.POSITIVE_INFINITY;
  }

  private void collect(Term term, List<Term> gates) {
    if ((term.variables & variable) == 0 || term.operation.operands == 0) {
      return;
    }
    for (int i = 0; i < term.operation.operands; i++) {
      collect(term.operand(i), gatesOf(term, i, gates));
    }
    Term x = term.operand(0);
    Term y = term.operand(term.operation.operands - 1);
    switch (term.operation) {
      case SIGNUM, STEP, FLOOR, CEIL, AND, OR -> jump(term, gates);
      case LESS, AT_MOST, GREATER, AT_LEAST, EQUAL, UNEQUAL -> jump(term, gates);
      case IF -> jump(Term.of(Operation.EQUAL, x, Term.ZERO), gates);
      case ABS, SQRT, CBRT, LN, LOG, LOG10 -> sign(x, gates);
      case MIN, MAX -> jump(Term.of(Operation.LESS, x, y), gates);
      case REMAINDER -> jump(Term.of(Operation.QUOTIENT, x, y), gates);
      case TAN -> sign(Term.of(Operation.COS, x), gates);
      case EXP, EXPM1, SINH, COSH, TANH, ERF -> add(x, Cells.EXPONENT, gates);
      case ATAN ->
          add(Term.of(Operation.ADD, square(x), Term.number(1, "1")), Cells.MAGNITUDE, gates);
      case DIVIDE -> divisor(y, gatesOf(term, 1, gates));
      case POWER, POW -> power(x, y, gates);
      default -> {}
    }
  }

  /** Adds what must not be zero for an operand to matter. */
  private List<Term> gatesOf(Term term, int operand, List<Term> outer) {
    if (term.operation.operands < 2) {
      return outer;
    }
    Term first = term.operand(0);
    Term other = term.operand(operand == 0 ? 1 : 0);
    Term gate =
        switch (term.operation) {
          case MULTIPLY, AND -> other;
          case DIVIDE -> operand == 1 ? first : term;
          case MAX -> Term.of(Operation.AT_LEAST, term.operand(operand), other);
          case MIN -> Term.of(Operation.AT_MOST, term.operand(operand), other);
          case IF ->
              operand == 0
                  ? term
                  : operand == 1 ? first : Term.of(Operation.EQUAL, first, Term.ZERO);
          default -> term;
        };
    if (gate.equals(term) || (gate.variables & ~variable) != 0) {
      return outer;
    }
    List<Term> gates = new ArrayList<>(outer);
    gates.add(gate);
    return gates;
  }

  private void power(Term base, Term exponent, List<Term> gates) {
    double power = exponent.isConstant() ? exponent.value(0, 0) : Double.NaN;
    if (!(Math.abs(power) <= TAME_POWER)) {
      Term logarithm = Term.of(Operation.LOG, Term.of(Operation.ABS, base));
      add(Term.of(Operation.MULTIPLY, exponent, logarithm), Cells.EXPONENT, gates);
    } else if (power < 0) {
      divisor(base, gates);
    } else if (power != Math.rint(power)) {
      sign(base, gates);
    }
  }

  /** A straight line has no dip in which a spike could hide. */
  private void divisor(Term term, List<Term> gates) {
    if (isStraight(term)) {
      sign(term, gates);
    } else {
      add(term, Cells.MAGNITUDE, gates);
    }
  }

  /** Also true of a line's root or absolute value, whose only dip is at its zero. */
  private static boolean isStraight(Term term) {
    return switch (term.operation) {
      case ABS, SQRT -> isLine(term.operand(0));
      default -> isLine(term);
    };
  }

  private static boolean isLine(Term term) {
    if (term.isConstant() || term.operation.operands == 0) {
      return true;
    }
    Term x = term.operand(0);
    Term y = term.operand(term.operation.operands - 1);
    return switch (term.operation) {
      case NEGATE, KEEP_SIGN -> isLine(x);
      case ADD, SUBTRACT -> isLine(x) && isLine(y);
      case MULTIPLY -> x.isConstant() ? isLine(y) : y.isConstant() && isLine(x);
      case DIVIDE -> y.isConstant() && isLine(x);
      default -> false;
    };
  }

  private static Term square(Term term) {
    return Term.of(Operation.POWER, term, Term.number(2, "2"));
  }

  private void sign(Term term, List<Term> gates) {
    jump(Term.of(Operation.STEP, term), gates);
  }

  private void jump(Term term, List<Term> gates) {
    add(term, Cells.VALUES, gates);
  }

  private void add(Term term, Cells cells, List<Term> gates) {
    if (term.variables == variable) {
      switches.add(new Switch(term, cells, gates));
    }
  }
}
