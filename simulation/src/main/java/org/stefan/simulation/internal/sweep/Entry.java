package org.stefan.simulation.internal.sweep;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stefan.api.Parameter;
import org.stefan.input.internal.scenario.Setting;
import org.stefan.input.internal.scenario.Spelling;
import org.stefan.input.internal.scenario.Values;
import org.stefan.simulation.Problem;

/**
 * A key of the sweep section, at any depth, and its value.
 *
 * @param path the whole key, such as {@code sweep.grid.plant.delay}
 * @param places by path, where the keys inside values start
 */
record Entry(String path, Setting setting, Map<String, String> places) {
  /** Returns the number, if the text is one that a double can hold. */
  static Optional<BigDecimal> decimal(String text) {
    try {
      double value = new BigDecimal(text.strip()).doubleValue();
      return Double.isFinite(value) ? Optional.of(BigDecimal.valueOf(value)) : Optional.empty();
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
  }

  Object value() {
    return setting.value();
  }

  /** Returns the keys inside this one: none unless its value is a map. */
  Map<String, Entry> children() {
    Map<String, Entry> children = new LinkedHashMap<>();
    if (value() instanceof Map<?, ?> map) {
      // The lines of the file say nothing about a value that has replaced the file's.
      boolean inFile = setting.place().matches("(?s).*:\\d+");
      map.forEach(
          (name, inner) -> {
            String key = path + "." + name;
            String place = inFile ? places.getOrDefault(key, setting.place()) : setting.place();
            children.put(String.valueOf(name), new Entry(key, new Setting(inner, place), places));
          });
    }
    return children;
  }

  Problem problem(String message) {
    return new Problem(setting.place(), path, setting.text(), message);
  }

  /** Returns the value, or adds to the problems. */
  @SuppressWarnings("unchecked") // Values.parse returns the type of the parameter's kind.
  <T> Optional<T> as(Parameter<T> parameter, List<Problem> problems) {
    try {
      return Optional.of((T) Values.parse(parameter, setting));
    } catch (IllegalArgumentException e) {
      problems.add(problem(String.valueOf(e.getMessage())));
      return Optional.empty();
    }
  }

  /** Returns the problem that this key's name is none of the known ones. */
  Problem unknown(String name, Collection<String> known) {
    return problem(
        "is not a key; did you mean "
            + Spelling.nearest(name, known)
            + "? The keys here are "
            + String.join(", ", known));
  }
}
