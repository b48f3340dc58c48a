package org.stefan.input.internal.scenario;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Finds the names of tables: the text under any key called {@code file}, also in a sweep. */
final class FileNames {
  private FileNames() {}

  /** Returns the file names in a key's value. */
  static List<String> in(String key, Object value) {
    List<String> names = new ArrayList<>();
    replace(
        key,
        value,
        name -> {
          names.add(name);
          return name;
        });
    return names;
  }

  /** Returns a key's value with each file name in it replaced. */
  static Object replace(String key, Object value, UnaryOperator<String> change) {
    if (value instanceof Map<?, ?> map) {
      Map<Object, Object> changed = new LinkedHashMap<>();
      map.forEach((name, inner) -> changed.put(name, replace(name.toString(), inner, change)));
      return Collections.unmodifiableMap(changed);
    }
    if (value instanceof List<?> list) {
      return list.stream().map(item -> replace(key, item, change)).toList();
    }
    String name = key.substring(key.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    return name.equals("file") ? change.apply(value.toString().strip()) : value;
  }
}
