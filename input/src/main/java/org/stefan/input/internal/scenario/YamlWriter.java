package org.stefan.input.internal.scenario;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.stefan.api.Curve;
import org.stefan.api.Numbers;

/** Writes a scenario so that reading it gives the same values, to the last bit. */
public final class YamlWriter {
  private static final Pattern PLAIN = Pattern.compile("-?[A-Za-z0-9._][A-Za-z0-9._+/-]*");

  private static final Pattern EXPONENT = Pattern.compile("(-?\\d+)(\\.\\d+)?[eE]([-+]?)(\\d+)");

  /** The keys whose text names a file or a column, however much it looks like a number. */
  private static final Pattern NAMING =
      Pattern.compile("(?i)(?:.*\\.)?(?:file|time|position|value)");

  private YamlWriter() {}

  /** Returns the section that holds the tables which the document names, or nothing. */
  public static String tables(Document document) {
    Map<String, String> texts = new LinkedHashMap<>();
    for (String name : document.tableNames()) {
      document.tables().text(name).ifPresent(text -> texts.put(name, text));
    }
    if (texts.isEmpty()) {
      return "";
    }
    StringBuilder yaml =
        new StringBuilder(
                "# These copies are read in place of the files. Delete one to use its file.\n")
            .append(YamlReader.TABLES + ":\n");
    texts.forEach(
        (name, text) -> {
          yaml.append("  ").append(quoted(name)).append(": |2+\n");
          text.lines().forEach(line -> yaml.append("    ").append(line).append('\n'));
        });
    return yaml.toString();
  }

  /** Returns the document's settings as YAML. */
  public static String write(Document document) {
    Map<String, StringBuilder> sections = new LinkedHashMap<>();
    document
        .settings()
        .forEach(
            (key, setting) -> {
              String section = Document.sectionOf(key);
              if (section.equals(key) || document.settings().containsKey(section)) {
                sections.put(
                    key,
                    new StringBuilder(
                        quoted(key) + ": " + quoted(portable(key, setting.value())) + "\n"));
              } else {
                sections
                    .computeIfAbsent(section, name -> new StringBuilder(quoted(name) + ":\n"))
                    .append(
                        "  "
                            + quoted(key.substring(section.length() + 1))
                            + ": "
                            + quoted(portable(key, setting.value()))
                            + "\n");
              }
            });
    return String.join("", sections.values());
  }

  /** Spells 1e-7 as 1.0e-7: readers of YAML 1.1 need the point and the sign to see a number. */
  private static Object portable(String key, Object value) {
    if (value instanceof Map<?, ?> map) {
      Map<Object, Object> inner = new LinkedHashMap<>();
      map.forEach((name, item) -> inner.put(name, portable(name.toString(), item)));
      return inner;
    }
    if (value instanceof List<?> list) {
      return list.stream().map(item -> portable(key, item)).toList();
    }
    Matcher number = EXPONENT.matcher(text(value));
    if (!number.matches() || (value instanceof String && NAMING.matcher(key).matches())) {
      return value;
    }
    return number.group(1)
        + Objects.requireNonNullElse(number.group(2), ".0")
        + (number.group(3).equals("-") ? "e-" : "e+")
        + number.group(4);
  }

  static String text(Object value) {
    if (value instanceof Map<?, ?> map) {
      StringJoiner text = new StringJoiner(", ", "{", "}");
      map.forEach((key, inner) -> text.add(quoted(key) + ": " + quoted(inner)));
      return text.toString();
    }
    if (value instanceof List<?> list) {
      return list.stream().map(YamlWriter::quoted).collect(Collectors.joining(", ", "[", "]"));
    }
    if (value instanceof Curve) {
      return "a function given in Java";
    }
    return value instanceof Double number ? Numbers.exact(number) : value.toString();
  }

  private static String quoted(Object value) {
    String text = text(value);
    if (value instanceof Map || value instanceof List || PLAIN.matcher(text).matches()) {
      return text;
    }
    StringBuilder escaped = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || (c > '~' && !Character.isLetter(c) && "°²³".indexOf(c) < 0)) {
        escaped.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
      } else {
        escaped.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      }
    }
    return escaped.append('"').toString();
  }
}
