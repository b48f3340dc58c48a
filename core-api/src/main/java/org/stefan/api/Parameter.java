package org.stefan.api;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One key of a scenario section. Validation, {@code stefan list} and the reference page all come
 * from this declaration. Immutable: each refinement returns a new parameter.
 *
 * <p>A parameter is required unless it has a default or is {@linkplain #optional optional}.
 */
public final class Parameter<T> {
  /** What a user may write. */
  public enum Kind {
    NUMBER,
    INTEGER,
    FLAG,
    /** One of {@link #words}. */
    CHOICE,
    /** An expression in the variables {@link #words}. */
    FORMULA,
    /** A number, or an expression in the one variable in {@link #words}; for t, also a table. */
    CURVE,
    TEXT,
    /** One number or a list of them. */
    NUMBERS
  }

  /** A default: how to describe it, and how to work it out for a run. */
  public record Default<T>(String description, Function<Setup, T> value) {}

  private final String name;
  private final String unit;
  private final String help;
  private final Kind kind;
  private final List<String> words;
  private final Range range;
  private final @Nullable Default<T> fallback;
  private final boolean optional;

  private Parameter(String name, String unit, String help, Kind kind, List<String> words) {
    this.name = name;
    this.unit = unit;
    this.help = help;
    this.kind = kind;
    this.words = words;
    this.range = Range.ANY;
    this.fallback = null;
    this.optional = false;
  }

  private Parameter(
      Parameter<T> base, Range range, @Nullable Default<T> fallback, boolean optional) {
    this.name = base.name;
    this.unit = base.unit;
    this.help = base.help;
    this.kind = base.kind;
    this.words = base.words;
    this.range = range;
    this.fallback = fallback;
    this.optional = optional;
  }

  /** Declares a finite number. The unit is empty for a pure number. */
  public static Parameter<Double> number(String name, String unit, String help) {
    return new Parameter<>(name, unit, help, Kind.NUMBER, List.of());
  }

  /** Declares a list of at least one finite number. A range holds for each. */
  public static Parameter<List<Double>> numbers(String name, String unit, String help) {
    return new Parameter<>(name, unit, help, Kind.NUMBERS, List.of());
  }

  /** Declares a whole number. */
  public static Parameter<Integer> integer(String name, String help) {
    return new Parameter<>(name, "", help, Kind.INTEGER, List.of());
  }

  /** Declares a key that is true or false. */
  public static Parameter<Boolean> flag(String name, String help) {
    return new Parameter<>(name, "", help, Kind.FLAG, List.of());
  }

  /** Declares a key that is one of a few words. */
  public static Parameter<String> choice(String name, String help, String... choices) {
    return new Parameter<>(name, "", help, Kind.CHOICE, List.of(choices));
  }

  /** Declares a key that is any text, such as a name. */
  public static Parameter<String> text(String name, String help) {
    return new Parameter<>(name, "", help, Kind.TEXT, List.of());
  }

  /** Declares an expression in two variables. */
  public static Parameter<Formula> formula(
      String name, String unit, String help, String first, String second) {
    return new Parameter<>(name, unit, help, Kind.FORMULA, List.of(first, second));
  }

  /** Declares a function of one variable. If that is {@code t}, a user may also give a table. */
  public static Parameter<Curve> curve(String name, String unit, String help, String variable) {
    return new Parameter<>(name, unit, help, Kind.CURVE, List.of(variable));
  }

  /** Allows only values above the limit. */
  public Parameter<T> above(double limit) {
    return new Parameter<>(this, new Range(limit, false, range.max()), fallback, optional);
  }

  /** Allows only the limit and values above it. */
  public Parameter<T> atLeast(double limit) {
    return new Parameter<>(this, new Range(limit, true, range.max()), fallback, optional);
  }

  /** Allows only the limit and values below it. */
  public Parameter<T> atMost(double limit) {
    return new Parameter<>(
        this, new Range(range.min(), range.minAllowed(), limit), fallback, optional);
  }

  /** Gives a fixed default, for a number, an integer, a flag or a choice. */
  public Parameter<T> orElse(T value) {
    return orElse(
        value instanceof Double number ? Numbers.exact(number) : value.toString(), setup -> value);
  }

  /** Gives a default that follows from the rest of the scenario, such as "the plant's delay". */
  public Parameter<T> orElse(String description, Function<Setup, T> value) {
    return new Parameter<>(this, range, new Default<>(description, value), false);
  }

  /** Lets the key be absent. Read it with {@link Setup#find}. */
  public Parameter<T> optional() {
    return new Parameter<>(this, range, null, true);
  }

  public String name() {
    return name;
  }

  public String unit() {
    return unit;
  }

  public String help() {
    return help;
  }

  public Kind kind() {
    return kind;
  }

  /** Returns the choices, or the variables of an expression. */
  public List<String> words() {
    return words;
  }

  public Range range() {
    return range;
  }

  public Optional<Default<T>> fallback() {
    return Optional.ofNullable(fallback);
  }

  public boolean required() {
    return fallback == null && !optional;
  }

  /** Says what a user may write, as in "a number above 0, in m". */
  public String allowed() {
    String what =
        switch (kind) {
          case NUMBER -> ("a number " + range.describe()).strip();
          case INTEGER -> ("a whole number " + range.describe()).strip();
          case FLAG -> "true or false";
          case CHOICE -> "one of " + String.join(", ", words);
          case FORMULA -> "a formula in " + String.join(" and ", words);
          case CURVE ->
              ("a number " + range.describe()).strip()
                  + (words.contains("t")
                      ? ", a formula in t or a table {file, time, value}"
                      : " or a formula in " + words.get(0));
          case TEXT -> "text";
          case NUMBERS -> ("a list of numbers " + range.describe()).strip();
        };
    return unit.isEmpty() ? what : what + ", in " + unit;
  }
}
