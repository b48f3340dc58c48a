package org.stefan.input.internal.scenario;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EmptyStackException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.objecthunter.exp4j.function.Function;
import net.objecthunter.exp4j.operator.Operator;
import net.objecthunter.exp4j.shuntingyard.ShuntingYard;
import net.objecthunter.exp4j.tokenizer.FunctionToken;
import net.objecthunter.exp4j.tokenizer.NumberToken;
import net.objecthunter.exp4j.tokenizer.OperatorToken;
import net.objecthunter.exp4j.tokenizer.Token;
import net.objecthunter.exp4j.tokenizer.VariableToken;
import org.hipparchus.special.Erf;
import org.stefan.api.Formula;
import org.stefan.input.internal.text.Numeral;

/**
 * Compiles a formula. exp4j parses it; its evaluator allocates, is not thread-safe and throws on
 * 1/0, so the tokens become a tree of lambdas instead.
 */
final class Formulas {
  private static final int LONGEST = 2000;
  private static final Map<String, Double> CONSTANTS =
      Map.of("pi", Math.PI, "π", Math.PI, "e", Math.E);
  private static final Map<String, DoubleUnaryOperator> UNARY = new TreeMap<>();
  private static final Map<String, DoubleBinaryOperator> BINARY =
      new TreeMap<>(Map.of("min", Math::min, "max", Math::max, "pow", Math::pow));

  static {
    UNARY.putAll(
        Map.of(
            "sin",
            Math::sin,
            "cos",
            Math::cos,
            "tan",
            Math::tan,
            "asin",
            Math::asin,
            "acos",
            Math::acos,
            "atan",
            Math::atan,
            "sinh",
            Math::sinh,
            "cosh",
            Math::cosh,
            "tanh",
            Math::tanh));
    UNARY.putAll(
        Map.of(
            "exp",
            Math::exp,
            "expm1",
            Math::expm1,
            "log",
            Math::log,
            "ln",
            Math::log,
            "log10",
            Math::log10,
            "log1p",
            Math::log1p,
            "sqrt",
            Math::sqrt,
            "cbrt",
            Math::cbrt));
    UNARY.putAll(
        Map.of(
            "abs",
            x -> Math.abs(x),
            "floor",
            Math::floor,
            "ceil",
            Math::ceil,
            "signum",
            x -> Math.signum(x),
            "erf",
            x -> Double.isNaN(x) ? x : Erf.erf(x)));
  }

  private record Compiled(DoubleBinaryOperator tree, Set<String> used) implements Formula {
    @Override
    public double value(double first, double second) {
      return tree.applyAsDouble(first, second);
    }

    @Override
    public boolean uses(String variable) {
      return used.contains(variable);
    }
  }

  /** Tells the parser a function's name and how many arguments it takes. */
  private static final class Signature extends Function {
    Signature(String name, int arguments) {
      super(name, arguments);
    }

    @Override
    public double apply(double... arguments) {
      throw new UnsupportedOperationException("only parsed");
    }
  }

  private Formulas() {}

  /** Throws {@link IllegalArgumentException} with the cause if the text is no formula. */
  static Formula compile(String text, List<String> variables) {
    if (text.length() > LONGEST) {
      throw new IllegalArgumentException("it is longer than " + LONGEST + " characters");
    }
    Deque<DoubleBinaryOperator> stack = new ArrayDeque<>();
    Set<String> used = new HashSet<>();
    try {
      for (Token token : tokens(typed(text, variables), variables)) {
        if (token instanceof VariableToken variable) {
          used.add(variable.getName());
        }
        stack.push(node(token, variables, stack));
      }
    } catch (NoSuchElementException | EmptyStackException | IndexOutOfBoundsException e) {
      throw new IllegalArgumentException("an operand or a parenthesis is missing", e);
    }
    if (stack.size() != 1) {
      throw new IllegalArgumentException(
          "an operator is missing, or a function has too many arguments"
              + (text.contains(",") ? "; in a formula the decimal mark is a point" : ""));
    }
    return new Compiled(stack.pop(), used);
  }

  /** Returns a formula that was typeset, or came from a spreadsheet, as a keyboard has it. */
  private static String typed(String text, List<String> variables) {
    String plain = Numeral.ascii(text).replace('×', '*').replace('·', '*').replace('⋅', '*');
    boolean caseMatters = variables.stream().anyMatch(v -> !v.equals(v.toLowerCase(Locale.ROOT)));
    plain = caseMatters ? plain : plain.toLowerCase(Locale.ROOT);
    return plain.startsWith("=") ? plain.substring(1) : plain;
  }

  private static Token[] tokens(String text, List<String> variables) {
    Set<String> names = new HashSet<>(variables);
    names.addAll(CONSTANTS.keySet());
    Map<String, Function> functions = new TreeMap<>();
    UNARY.keySet().forEach(name -> functions.put(name, new Signature(name, 1)));
    BINARY.keySet().forEach(name -> functions.put(name, new Signature(name, 2)));
    // The parser would read an unknown word such as "test" as the product t e s t.
    Matcher word =
        Pattern.compile("[\\d.]+[eE][+-]?\\d+|(\\p{L}[\\p{L}\\d_]*)|(\\d\\s+\\d)").matcher(text);
    while (word.find()) {
      String name = word.group(1);
      if (word.group(2) != null) {
        throw new IllegalArgumentException("an operator is missing between two numbers");
      }
      if (name != null && !names.contains(name) && !functions.containsKey(name)) {
        throw new IllegalArgumentException(
            name + " is unknown; the functions are " + String.join(", ", functions.keySet()));
      }
    }
    return ShuntingYard.convertToRPN(
        text.replace("**", "^"), functions, new HashMap<>(), names, true);
  }

  private static DoubleBinaryOperator node(
      Token token, List<String> variables, Deque<DoubleBinaryOperator> stack) {
    if (token instanceof NumberToken number) {
      double value = number.getValue();
      return (a, b) -> value;
    }
    if (token instanceof VariableToken variable) {
      Double constant = CONSTANTS.get(variable.getName());
      if (constant != null) {
        double value = constant;
        return (a, b) -> value;
      }
      return variables.indexOf(variable.getName()) == 0 ? (a, b) -> a : (a, b) -> b;
    }
    DoubleBinaryOperator last = stack.pop();
    if (token instanceof FunctionToken call) {
      DoubleUnaryOperator unary = UNARY.get(call.getFunction().getName());
      if (unary != null) {
        return (a, b) -> unary.applyAsDouble(last.applyAsDouble(a, b));
      }
      DoubleBinaryOperator binary =
          Objects.requireNonNull(BINARY.get(call.getFunction().getName()));
      DoubleBinaryOperator first = stack.pop();
      return (a, b) -> binary.applyAsDouble(first.applyAsDouble(a, b), last.applyAsDouble(a, b));
    }
    Operator operator = ((OperatorToken) token).getOperator();
    if (operator.getNumOperands() == 1) {
      return operator.getSymbol().equals("-") ? (a, b) -> -last.applyAsDouble(a, b) : last;
    }
    return arithmetic(operator.getSymbol(), stack.pop(), last);
  }

  private static DoubleBinaryOperator arithmetic(
      String symbol, DoubleBinaryOperator left, DoubleBinaryOperator right) {
    return switch (symbol) {
      case "+" -> (a, b) -> left.applyAsDouble(a, b) + right.applyAsDouble(a, b);
      case "-" -> (a, b) -> left.applyAsDouble(a, b) - right.applyAsDouble(a, b);
      case "*" -> (a, b) -> left.applyAsDouble(a, b) * right.applyAsDouble(a, b);
      case "/" -> (a, b) -> left.applyAsDouble(a, b) / right.applyAsDouble(a, b);
      case "%" -> (a, b) -> left.applyAsDouble(a, b) % right.applyAsDouble(a, b);
      case "^" -> (a, b) -> Math.pow(left.applyAsDouble(a, b), right.applyAsDouble(a, b));
      default -> throw new IllegalArgumentException("the operator " + symbol + " is unknown");
    };
  }
}
