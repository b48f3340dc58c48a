package org.stefan.input.internal.formula;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.stefan.api.Curve;
import org.stefan.api.Formula;
import org.stefan.api.Parameter;
import org.stefan.input.internal.text.Numeral;

/**
 * A formula that a user wrote. It is immutable, and evaluating it allocates nothing. As a curve it
 * is a function of its first variable.
 */
public final class Expression implements Formula, Curve {
  private static final int LONGEST = 2000;

  private final List<String> variables;
  private final Term term;
  private final List<String> doubts;
  private final List<Switches> breaks;

  /** Throws {@link IllegalArgumentException} with the cause if the text is no formula. */
  public Expression(String text, List<String> variables) {
    if (text.length() > LONGEST) {
      throw new IllegalArgumentException("it is longer than " + LONGEST + " characters");
    }
    this.variables = List.copyOf(variables);
    Parser parser = new Parser(typed(text, variables), variables);
    term = parser.parse();
    doubts = List.copyOf(parser.doubts);
    breaks = List.of(new Switches(term, 0), new Switches(term, 1));
  }

  /** Returns a formula that was typeset, or came from a spreadsheet, as a keyboard has it. */
  private static String typed(String text, List<String> variables) {
    String plain =
        Numeral.ascii(text)
            .replaceAll("[×·⋅]", "*")
            .replace("**", "^")
            .replace("÷", "/")
            .replace("≤", "<=")
            .replace("≥", ">=")
            .replace("≠", "!=");
    boolean caseMatters = variables.stream().anyMatch(v -> !v.equals(v.toLowerCase(Locale.ROOT)));
    plain = caseMatters ? plain : plain.toLowerCase(Locale.ROOT);
    return plain.startsWith("=") ? plain.substring(1) : plain;
  }

  /** Returns a key's value as a curve with its breaks in t, if it is a function of time. */
  public static Optional<Curve> inTime(Parameter<?> parameter, Object value) {
    if (!(value instanceof Curve curve) || !parameter.words().contains("t")) {
      return Optional.empty();
    }
    boolean second = parameter.words().indexOf("t") == 1;
    return Optional.of(second && curve instanceof Expression both ? new InSecond(both) : curve);
  }

  private record InSecond(Expression both) implements Curve {
    @Override
    public double value(double x) {
      return both.value(0, x);
    }

    @Override
    public double nextBreak(double x) {
      return both.breaks.get(1).after(x);
    }
  }

  /** Returns a warning with the reading, if the author may have meant another. */
  public Optional<String> doubt() {
    return doubts.isEmpty()
        ? Optional.empty()
        : Optional.of("is read as " + term + ": " + String.join("; ", doubts));
  }

  @Override
  public double value(double first, double second) {
    return term.value(first, second);
  }

  @Override
  public double value(double x) {
    return term.value(x, 0);
  }

  @Override
  public boolean uses(String variable) {
    int index = variables.indexOf(variable);
    return index >= 0 && (term.variables >> index & 1) == 1;
  }

  @Override
  public double nextBreak(double x) {
    return breaks.get(0).after(x);
  }

  @Override
  public double nextBreak(String variable, double x) {
    return uses(variable)
        ? breaks.get(variables.indexOf(variable)).after(x)
        : Double.POSITIVE_INFINITY;
  }
}
