package org.stefan.simulation.internal.settings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stefan.api.Curve;
import org.stefan.api.Parameter;
import org.stefan.input.internal.formula.Expression;
import org.stefan.input.internal.scenario.Document;
import org.stefan.input.internal.scenario.Setting;
import org.stefan.input.internal.scenario.Values;
import org.stefan.input.internal.table.TimeTable;
import org.stefan.simulation.InvalidScenarioException;
import org.stefan.simulation.Problem;
import org.stefan.simulation.internal.problem.Problems;

/** A scenario's values, each checked against its parameter, and all that was found wrong. */
public final class Settings {
  public final Document document;
  public final List<Problem> problems;
  public final List<Problem> notes = new ArrayList<>();
  public final List<Problem> warnings = new ArrayList<>();

  private final Map<String, Object> values = new HashMap<>();
  private final List<Curve> timeCurves = new ArrayList<>();
  private final Map<String, TimeTable> histories = new LinkedHashMap<>();
  private final Map<String, List<Parameter<?>>> declared = new LinkedHashMap<>();

  public Settings(Document document) {
    this.document = document;
    problems = new ArrayList<>(Problems.in(document));
  }

  /** Checks the keys of a section. */
  public void read(String section, List<Parameter<?>> parameters) {
    declared.put(section, parameters);
    for (Parameter<?> parameter : parameters) {
      String key = section + "." + parameter.name();
      Setting setting = document.settings().get(key);
      if (setting == null) {
        if (parameter.required()) {
          refuseMissing(key, parameter);
        }
      } else if (!InitialProfile.isNamedShape(parameter, setting)) {
        try {
          Object value = Values.parse(parameter, setting, document.tables());
          values.put(key, value);
          if (value instanceof Expression formula) {
            formula.doubt().ifPresent(doubt -> warn(key, doubt));
          }
          if (!section.equals(MeasuredKeys.SECTION)) {
            Expression.inTime(parameter, value).ifPresent(timeCurves::add);
          }
          if (value instanceof TimeTable table) {
            histories.put(key, table);
          }
        } catch (IllegalArgumentException e) {
          refuse(key, InitialProfile.withShapes(parameter, String.valueOf(e.getMessage())));
        }
      }
    }
  }

  /** Returns the tables of times, by key. */
  Map<String, TimeTable> histories() {
    return histories;
  }

  /** Puts a table in place of the one that was read. */
  void replace(String key, TimeTable table) {
    Object read = values.put(key, table);
    histories.put(key, table);
    timeCurves.replaceAll(curve -> curve.equals(read) ? table : curve);
  }

  /** Returns every function of time that was read. */
  public List<Curve> timeCurves() {
    return timeCurves;
  }

  /** Returns the parameters of each section that was read. */
  public Map<String, List<Parameter<?>>> declared() {
    return declared;
  }

  /** Returns a value, unless it is absent or was refused. */
  @SuppressWarnings(
      "unchecked") // Values.parse returns the type that the parameter's kind stands for.
  public <T> Optional<T> find(String section, Parameter<T> parameter) {
    return Optional.ofNullable((T) values.get(section + "." + parameter.name()));
  }

  /** Keeps a default once it is worked out, so that every run sees the same value. */
  public <T> void fillIn(String section, Parameter<T> parameter, T value) {
    values.put(section + "." + parameter.name(), value);
  }

  /** Returns a key's text as it was written, or empty text. */
  public String text(String key) {
    Setting setting = document.settings().get(key);
    return setting == null ? "" : setting.text().strip();
  }

  public boolean has(String key) {
    return document.settings().containsKey(key);
  }

  /** Returns whether a key was read, and not ignored. */
  public boolean uses(String key) {
    return values.containsKey(key);
  }

  public void refuse(String key, String message) {
    problems.add(Problems.at(document, key, message));
  }

  void refuseMissing(String key, Parameter<?> parameter) {
    refuse(key, "is missing: give " + parameter.allowed() + " (" + parameter.help() + ")");
  }

  public void warn(String key, String message) {
    warnings.add(Problems.at(document, key, message));
  }

  public void note(String key, String message) {
    notes.add(Problems.at(document, key, message));
  }

  /** Throws the problems, if there are any, in the order of the file. */
  public void throwProblems() {
    if (!problems.isEmpty()) {
      problems.sort(Comparator.comparingInt(Settings::line));
      throw new InvalidScenarioException(problems);
    }
  }

  private static int line(Problem problem) {
    Matcher line = Pattern.compile(":(\\d{1,9})$").matcher(problem.place());
    return line.find() ? Integer.parseInt(line.group(1)) : Integer.MAX_VALUE;
  }
}
