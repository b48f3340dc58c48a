package org.stefan.input.internal.scenario;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stefan.api.Curve;
import org.stefan.api.Parameter;
import org.stefan.input.internal.formula.Expression;
import org.stefan.input.internal.table.TableFiles;

/** Turns a setting into the value that its parameter declares. */
public final class Values {
  /** Squares and products of such numbers still fit a double. */
  private static final double LARGEST = 1e50;

  private static final List<String> YES_NO = List.of("true", "false", "yes", "no", "on", "off");

  private Values() {}

  /** A function that was given as a number. */
  private record Constant(double number) implements Curve {
    @Override
    public double value(double x) {
      return number;
    }
  }

  /** Returns the number that a parsed value is, or null if it is none. */
  public static @Nullable Number plainNumber(Object value) {
    if (value instanceof Constant constant) {
      return constant.number();
    }
    return value instanceof Number number ? number : null;
  }

  /** Like {@link #parse(Parameter, Setting)}, and a function of time may be a table. */
  public static Object parse(Parameter<?> parameter, Setting setting, TableFiles tables) {
    boolean history = parameter.kind() == Parameter.Kind.CURVE && parameter.words().contains("t");
    return history && setting.value() instanceof Map<?, ?> keys
        ? TableKeys.read(parameter, keys, tables)
        : parse(parameter, setting);
  }

  /**
   * Returns the value.
   *
   * @throws IllegalArgumentException with what is allowed instead
   */
  public static Object parse(Parameter<?> parameter, Setting given) {
    Setting setting = new Setting(TableKeys.joined(parameter, given.value()), given.place());
    if (parameter.kind() == Parameter.Kind.CURVE && setting.value() instanceof Curve curve) {
      return curve;
    }
    if (parameter.kind() == Parameter.Kind.NUMBERS && setting.value() instanceof List<?> items) {
      require(!items.isEmpty(), parameter);
      return items.stream().map(item -> number(parameter, YamlWriter.text(item).strip())).toList();
    }
    String text = setting.text().strip();
    require(
        !text.isEmpty() && !(setting.value() instanceof Map) && !(setting.value() instanceof List),
        parameter);
    return switch (parameter.kind()) {
      case NUMBER -> number(parameter, text);
      case INTEGER -> integer(parameter, text);
      case FLAG -> flag(parameter, text);
      case CHOICE -> choice(parameter, text);
      case FORMULA -> formula(parameter, text);
      case CURVE -> curve(parameter, text);
      case TEXT -> text;
      case NUMBERS -> List.of(number(parameter, text));
    };
  }

  private static double number(Parameter<?> parameter, String text) {
    double value = Quantities.read(text, parameter.unit());
    if (Double.isNaN(value)) {
      throw new IllegalArgumentException(
          Quantities.faultOfUnit(text, parameter.unit()) + "must be " + parameter.allowed());
    }
    require(parameter.range().contains(value), parameter);
    if (Math.abs(value) > LARGEST) {
      throw new IllegalArgumentException("is beyond the limit of 1e50");
    }
    return value;
  }

  private static boolean flag(Parameter<?> parameter, String text) {
    int index = YES_NO.indexOf(text.toLowerCase(Locale.ROOT));
    require(index >= 0, parameter);
    return index % 2 == 0;
  }

  private static int integer(Parameter<?> parameter, String text) {
    double value = number(parameter, text);
    require(value == (int) value, parameter);
    return (int) value;
  }

  private static String choice(Parameter<?> parameter, String text) {
    for (String choice : parameter.words()) {
      if (choice.equalsIgnoreCase(text)) {
        return choice;
      }
    }
    String nearest = Spelling.nearest(text, parameter.words());
    throw new IllegalArgumentException(
        "must be " + parameter.allowed() + "; did you mean " + nearest + "?");
  }

  private static Expression formula(Parameter<?> parameter, String text) {
    try {
      return new Expression(text, parameter.words());
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          Quantities.faultOfKind(text, parameter.unit())
              + "must be "
              + parameter.allowed()
              + " ("
              + e.getMessage()
              + ")",
          e);
    }
  }

  private static Curve curve(Parameter<?> parameter, String text) {
    if (text.toLowerCase(Locale.ROOT).endsWith(".csv") && parameter.words().contains("t")) {
      throw new IllegalArgumentException("a table is written {file: " + text + "}");
    }
    if (!Double.isNaN(Quantities.read(text, parameter.unit()))) {
      return new Constant(number(parameter, text));
    }
    return formula(parameter, text);
  }

  private static void require(boolean valid, Parameter<?> parameter) {
    if (!valid) {
      throw new IllegalArgumentException("must be " + parameter.allowed());
    }
  }
}
