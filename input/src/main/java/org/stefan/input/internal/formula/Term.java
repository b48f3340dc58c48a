package org.stefan.input.internal.formula;

/** A formula or a part of one, as an immutable tree. */
final class Term {
  static final Term ZERO = number(0, "0");

  final Operation operation;

  /** Bit 0 is set if the term reads the first variable, and bit 1 if the second. */
  final int variables;

  private final Term[] operands;
  private final String name;
  private final double constant;

  private Term(Operation operation, int variables, Term[] operands, String name, double constant) {
    this.operation = operation;
    this.variables = variables;
    this.operands = operands;
    this.name = name;
    this.constant = constant;
  }

  static Term number(double value, String written) {
    return new Term(Operation.NUMBER, 0, new Term[0], written, value);
  }

  static Term variable(int index, String name) {
    Operation which = index == 0 ? Operation.FIRST_VARIABLE : Operation.SECOND_VARIABLE;
    return new Term(which, 1 << index, new Term[0], name, Double.NaN);
  }

  static Term of(Operation operation, Term... operands) {
    int variables = 0;
    for (Term operand : operands) {
      variables |= operand.variables;
    }
    Term term = new Term(operation, variables, operands, "", Double.NaN);
    return variables == 0 ? new Term(operation, 0, operands, "", term.compute(0, 0)) : term;
  }

  Term operand(int index) {
    return operands[index];
  }

  boolean isConstant() {
    return variables == 0;
  }

  double value(double first, double second) {
    return variables == 0 ? constant : compute(first, second);
  }

  private double compute(double first, double second) {
    if (operands.length == 0) {
      return variables == 1 ? first : second;
    }
    double x = operands[0].value(first, second);
    return switch (operands.length) {
      case 1 -> operation.apply(x);
      case 2 -> operation.apply(x, operands[1].value(first, second));
      default -> Double.isNaN(x) ? x : operands[x != 0 ? 1 : 2].value(first, second);
    };
  }

  /** Returns the term with every operator written, and parentheses wherever one might doubt. */
  @Override
  public String toString() {
    if (operands.length == 0) {
      return name;
    }
    if (operation.precedence == Operation.ATOM) {
      StringBuilder call = new StringBuilder(operation.symbol);
      for (int i = 0; i < operands.length; i++) {
        call.append(i == 0 ? "(" : ", ").append(operands[i]);
      }
      return call + ")";
    }
    if (operands.length == 1) {
      return operation.symbol
          + enclosed(0, operands[0].operation.precedence <= operation.precedence);
    }
    Operation left = operands[0].operation;
    boolean chain = left.precedence == Operation.ADD.precedence || left == Operation.MULTIPLY;
    boolean looser = left.precedence < operation.precedence + (chain ? 0 : 1);
    boolean wide = operation.precedence <= Operation.ADD.precedence;
    return enclosed(0, looser || (left == Operation.POWER && operation == Operation.MULTIPLY))
        + (wide ? " " + operation.symbol + " " : operation.symbol)
        + enclosed(1, operands[1].operation.precedence <= operation.precedence);
  }

  private String enclosed(int index, boolean needed) {
    return needed ? "(" + operands[index] + ")" : operands[index].toString();
  }
}
