package org.stefan.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.stefan.results.internal.request.Refusal;

/** The option {@code --vary KEY=A,B,C}. */
record Varied(String key, List<String> values) {
  /** Reads each use of the option, for the values by key. */
  static Map<String, List<String>> byKey(List<String> options) {
    Map<String, List<String>> values = new LinkedHashMap<>();
    for (String option : options) {
      Varied one = parse(option);
      if (values.put(one.key(), one.values()) != null) {
        throw Refusal.of("--vary", one.key(), "", "is varied twice");
      }
    }
    return values;
  }

  /** A comma within brackets or quotes belongs to its value. */
  private static Varied parse(String option) {
    int equals = option.indexOf('=');
    String key = option.substring(0, Math.max(0, equals)).strip();
    if (key.isEmpty()) {
      throw Refusal.of(
          "--vary", option, "", "must be KEY=A,B,C, as in controller.type=predictor,newton");
    }
    List<String> values = split(option.substring(equals + 1));
    if (values.contains("")) {
      throw Refusal.of("--vary", option, "", "has an empty value");
    }
    if (Set.copyOf(values).size() < values.size()) {
      throw Refusal.of(
          "--vary",
          option,
          "",
          "repeats a value; a decimal is written with a point here, as in 0.5");
    }
    return new Varied(key, values);
  }

  private static List<String> split(String text) {
    List<String> values = new ArrayList<>();
    int start = 0;
    int depth = 0;
    char quote = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (quote != 0) {
        quote = c == quote ? 0 : quote;
      } else if (c == '"' || c == '\'') {
        quote = c;
      } else if (c == ',' && depth == 0) {
        values.add(text.substring(start, i).strip());
        start = i + 1;
      } else {
        depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
      }
    }
    values.add(text.substring(start).strip());
    return values;
  }
}
