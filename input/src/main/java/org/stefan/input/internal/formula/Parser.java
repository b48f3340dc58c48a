package org.stefan.input.internal.formula;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads a formula by operator precedence. Two things side by side are multiplied, and a function
 * without parentheses takes all that follows it. Where that may surprise, a doubt is noted.
 */
final class Parser {
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\p{javaWhitespace}*(?:([\\d.](?:[\\d.]|[eE][-+\\d.])*+)"
              + "|(\\p{L}[\\p{L}\\d_]*)|([<>=!]=|\\P{javaWhitespace}))");
  private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
  private static final Map<String, Double> CONSTANTS =
      Map.of("pi", Math.PI, "π", Math.PI, "e", Math.E);
  private static final Map<String, Operation> FUNCTIONS = new TreeMap<>();
  private static final Map<String, Operation> INFIX = new TreeMap<>();

  static {
    for (Operation operation : Operation.values()) {
      if (operation.isFunction()) {
        FUNCTIONS.put(operation.symbol, operation);
      } else if (operation.operands == 2 && !operation.symbol.isEmpty()) {
        INFIX.put(operation.symbol, operation);
      }
    }
    INFIX.put("=", Operation.EQUAL);
  }

  /** An operation that waits for its operands, or else an open parenthesis. */
  private record Waiting(@Nullable Operation operation, int operandsBefore) {}

  /** Why the reading may not be the one that was meant. */
  final Set<String> doubts = new LinkedHashSet<>();

  private final String text;
  private final List<String> variables;
  private final Deque<Term> operands = new ArrayDeque<>();
  private final Deque<Waiting> waiting = new ArrayDeque<>();
  private boolean afterOperand;
  private boolean afterNumber;

  Parser(String text, List<String> variables) {
    this.text = text;
    this.variables = variables;
  }

  /** Throws {@link IllegalArgumentException} with the cause if the text is no formula. */
  Term parse() {
    Matcher token = TOKEN.matcher(text);
    while (token.find()) {
      if (token.group(1) != null) {
        number(token.group(1));
      } else if (token.group(2) != null) {
        word(token.group(2));
      } else {
        symbol(token.group(3));
      }
      afterNumber = token.group(1) != null;
    }
    if (finishGroup()) {
      throw missing();
    }
    if (operands.size() != 1) {
      throw operands.isEmpty() ? missing() : surplus();
    }
    return operands.pop();
  }

  private void number(String digits) {
    if (afterNumber) {
      throw new IllegalArgumentException("an operator is missing between two numbers");
    }
    if (!NUMBER.matcher(digits).matches()) {
      throw new IllegalArgumentException(digits + " is not a number");
    }
    if (afterOperand) {
      doubts.add("a number with no operator before it is a factor, not a power");
    }
    operand(Term.number(Double.parseDouble(digits), digits));
  }

  private void word(String written) {
    String word = variables.contains(written) ? written : written.toLowerCase(Locale.ROOT);
    Double constant = CONSTANTS.get(word);
    Operation function = FUNCTIONS.get(word);
    if (constant != null) {
      operand(Term.number(constant, word));
    } else if (variables.contains(word)) {
      operand(Term.variable(Math.min(1, variables.indexOf(word)), word));
    } else if (function != null) {
      begin(function);
    } else if (INFIX.containsKey(word)) {
      symbol(word);
    } else {
      throw new IllegalArgumentException(
          word + " is unknown; the functions are " + String.join(", ", FUNCTIONS.keySet()));
    }
  }

  private void symbol(String symbol) {
    Operation infix = INFIX.get(symbol);
    if ("([{".contains(symbol)) {
      begin(null);
    } else if (")]}".contains(symbol)) {
      close();
    } else if (symbol.equals(",")) {
      if (!finishGroup()) {
        throw surplus();
      }
      afterOperand = false;
    } else if (infix == null) {
      throw new IllegalArgumentException("the operator " + symbol + " is unknown");
    } else if (takesSign() && (infix == Operation.ADD || infix == Operation.SUBTRACT)) {
      begin(infix == Operation.ADD ? Operation.KEEP_SIGN : Operation.NEGATE);
    } else {
      if (!afterOperand) {
        doubts.add("an operand is missing before " + symbol);
      }
      infix(infix);
    }
  }

  private boolean takesSign() {
    return !afterOperand && waitingFunction() == null;
  }

  private @Nullable Operation waitingFunction() {
    Operation last = waiting.isEmpty() ? null : waiting.peek().operation();
    return last != null && last.isFunction() ? last : null;
  }

  private void operand(Term term) {
    multiplyIfAdjacent();
    operands.push(term);
    afterOperand = true;
  }

  private void begin(@Nullable Operation operation) {
    multiplyIfAdjacent();
    waiting.push(new Waiting(operation, operands.size()));
  }

  private void multiplyIfAdjacent() {
    if (!afterOperand) {
      return;
    }
    boolean numeral = afterNumber;
    for (Waiting earlier : waiting) {
      Operation operation = earlier.operation();
      if (operation == Operation.DIVIDE || operation == Operation.REMAINDER) {
        doubts.add("a factor with no * before it is not part of the divisor");
      } else if (operation == Operation.POWER && (numeral && isConstantBase())) {
        doubts.add("a factor with no * before it is not part of the exponent");
      }
      if (operation == null
          || operation.isFunction()
          || operation.precedence < Operation.NEGATE.precedence) {
        break;
      }
    }
    infix(Operation.MULTIPLY);
  }

  /** {@code e^-2t} may surprise, but {@code t^2 sin(t)} does not. */
  private boolean isConstantBase() {
    return operands.stream().skip(1).limit(1).allMatch(Term::isConstant);
  }

  private void infix(Operation next) {
    while (!waiting.isEmpty()) {
      Operation last = waiting.peek().operation();
      if (last == null
          || last.isFunction()
          || last.precedence < next.precedence
          || next == Operation.POWER) {
        break;
      }
      if (last.isComparison() && next.isComparison()) {
        throw new IllegalArgumentException("comparisons do not chain: write a < b and b < c");
      }
      waiting.pop();
      apply(last);
    }
    waiting.push(new Waiting(next, operands.size()));
    afterOperand = false;
  }

  private void close() {
    if (!finishGroup()) {
      throw missing();
    }
    int given = operands.size() - waiting.pop().operandsBefore();
    Operation outer = waitingFunction();
    int expected = 1;
    if (outer != null) {
      expected = outer.operands;
      if (given != expected && (outer == Operation.IF || outer == Operation.STEP)) {
        throw new IllegalArgumentException("write if(condition, then, otherwise) and step(x)");
      }
      waiting.pop();
      apply(outer);
    }
    if (given != expected) {
      doubts.add("its commas do not fit its parentheses");
    }
    afterOperand = true;
  }

  /** Applies all that waits inside the innermost parenthesis, and returns whether there is one. */
  private boolean finishGroup() {
    while (!waiting.isEmpty()) {
      Operation operation = waiting.peek().operation();
      if (operation == null) {
        return true;
      }
      waiting.pop();
      Term argument = operands.peek();
      if (operation.isFunction()
          && argument != null
          && (operation.operands > 1 || argument.operation.precedence < Operation.ATOM)) {
        doubts.add(operation.symbol + " without parentheses takes all that follows it");
      }
      apply(operation);
    }
    return false;
  }

  private void apply(Operation operation) {
    if (operands.size() < operation.operands) {
      throw missing();
    }
    Term[] taken = new Term[operation.operands];
    for (int i = taken.length - 1; i >= 0; i--) {
      taken[i] = operands.pop();
    }
    operands.push(Term.of(operation, taken));
  }

  private static IllegalArgumentException missing() {
    return new IllegalArgumentException("an operand or a parenthesis is missing");
  }

  private IllegalArgumentException surplus() {
    return new IllegalArgumentException(
        "an operator is missing, or a function has too many arguments"
            + (text.contains(",") ? "; in a formula the decimal mark is a point" : ""));
  }
}
