package org.stefan.input.internal.scenario;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.exceptions.ComposerException;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.stefan.input.internal.table.TableFiles;
import org.stefan.input.internal.text.TextFiles;

/** Reads YAML as plain text with line numbers. It never constructs an object that a tag names. */
public final class YamlReader {
  /** The section that holds the text of tables, by the name of their file. */
  static final String TABLES = "tables";

  private static final int MOST_MEGABYTES = 128;
  private static final int MOST_VALUES = 200_000;

  private final String name;
  private final boolean numbered;
  private final List<Remark> problems = new ArrayList<>();
  private final Map<String, String> sections = new HashMap<>();
  private int visited;

  private YamlReader(String name, boolean numbered) {
    this.name = name;
    this.numbered = numbered;
  }

  /** Reads a scenario file. */
  public static Document read(Path file) {
    String yaml;
    try {
      yaml = TextFiles.read(file, MOST_MEGABYTES);
    } catch (IllegalArgumentException e) {
      throw refusal(file.toString(), String.valueOf(e.getMessage()));
    }
    return new YamlReader(file.toString(), true).document(yaml, file);
  }

  /** Reads scenario text, whose tables are in it or relative to the working directory. */
  public static Document parse(String yaml, String name) {
    return new YamlReader(name, true).document(TextFiles.tidy(yaml), null);
  }

  /** Applies {@code section.key=value}. */
  public static Document assign(Document document, String typed) {
    String assignment = straightQuotes(TextFiles.tidy(typed));
    int equals = assignment.indexOf('=');
    if (equals < 1) {
      return document.withProblem(
          new Remark(Document.SET, assignment, "", "must have the form section.key=value"));
    }
    String key = assignment.substring(0, equals).strip();
    String text = assignment.substring(equals + 1).strip();
    YamlReader reader = new YamlReader(Document.SET, false);
    try {
      // Anything but a collection or quoted text is taken as it stands, so formulas need no quotes.
      boolean structured = !text.isEmpty() && "{[\"'".indexOf(text.charAt(0)) >= 0;
      Object value = structured ? reader.value(reader.compose(text), key, 1) : text;
      return reader.problems.isEmpty()
          ? document.given(key, value, Document.SET)
          : document.withProblem(reader.problems.get(0));
    } catch (UnreadableException e) {
      return document.withProblem(new Remark(Document.SET, key, text, e.remark().message()));
    }
  }

  private Node compose(String yaml) {
    try {
      return YamlTree.compose(yaml).orElseThrow(() -> refusal(name, "is empty"));
    } catch (ComposerException e) {
      throw refusal(place(e.getProblemMark()), e.getProblem());
    } catch (MarkedYamlEngineException e) {
      String hint =
          e.getProblem().contains("escape") || e.getProblem().contains("hexadecimal")
              ? "; write a path with / or in single quotes"
              : "; check the indentation, and that a space follows each colon";
      throw refusal(place(e.getProblemMark()), "is not valid YAML: " + e.getProblem() + hint);
    } catch (YamlEngineException e) {
      throw refusal(name, "is not valid YAML: " + e.getMessage());
    }
  }

  private static String straightQuotes(String text) {
    return text.replace('“', '"')
        .replace('”', '"')
        .replace('„', '"')
        .replace('‘', '\'')
        .replace('’', '\'');
  }

  /** Mends what editors do to the settings. Tables at the end of the text stay as they are. */
  private String mended(String yaml) {
    int tables = yaml.indexOf("\n" + TABLES + ":");
    int end = tables < 0 ? yaml.length() : tables;
    if (end > TextFiles.MEGABYTE) {
      throw refusal(name, "is larger than the limit of 1 MB, not counting its tables");
    }
    String settings = straightQuotes(yaml.substring(0, end));
    // A tab stands for one level, as deep as the first that is written with spaces.
    Matcher level = Pattern.compile("\n( +)[^\\s#]").matcher(settings);
    return settings.replace("\t", level.find() ? level.group(1) : "    ") + yaml.substring(end);
  }

  private Document document(String yaml, @Nullable Path file) {
    if (!(compose(mended(yaml)) instanceof MappingNode root)) {
      throw refusal(name, "must be sections of keys, such as plant: and run:");
    }
    Map<String, Setting> settings = new LinkedHashMap<>();
    Map<String, String> tables = new HashMap<>();
    for (Map.Entry<String, NodeTuple> top : entries(root, "", 0).entrySet()) {
      String section = top.getKey();
      NodeTuple entry = top.getValue();
      sections.put(section, place(entry));
      if (section.startsWith("x-") || section.equals("$schema")) {
        continue;
      }
      if (entry.getValueNode() instanceof MappingNode keys) {
        entries(keys, section + ".", 1)
            .forEach(
                (key, inner) -> {
                  if (section.equals(TABLES) && inner.getValueNode() instanceof ScalarNode text) {
                    tables.put(key, text.getValue());
                  } else {
                    store(settings, section + "." + key, inner);
                  }
                });
      } else if (!(entry.getValueNode() instanceof ScalarNode scalar
          && scalar.getValue().isEmpty())) {
        store(settings, section.equals("material") ? Document.PRESET : section, entry);
      }
    }
    return new Document(name, settings, sections, problems, new TableFiles(file, tables));
  }

  private void store(Map<String, Setting> settings, String key, NodeTuple entry) {
    Setting earlier =
        settings.put(key, new Setting(value(entry.getValueNode(), key, 1), place(entry)));
    if (earlier != null) {
      problems.add(Document.repeated(key, "", place(entry), earlier.place()));
    }
  }

  /** Returns a mapping's own entries, then those that {@code <<} merges in. */
  private Map<String, NodeTuple> entries(MappingNode mapping, String prefix, int depth) {
    Map<String, NodeTuple> entries = new LinkedHashMap<>();
    List<Node> merged = new ArrayList<>();
    for (NodeTuple entry : mapping.getValue()) {
      visit(entry.getKeyNode(), depth);
      if (!(entry.getKeyNode() instanceof ScalarNode scalar)) {
        throw refusal(place(entry), "a key must be a plain word");
      }
      String key =
          prefix.isEmpty() ? scalar.getValue().toLowerCase(Locale.ROOT) : scalar.getValue();
      Node node = entry.getValueNode();
      NodeTuple earlier = key.equals("<<") ? null : entries.putIfAbsent(key, entry);
      if (key.equals("<<")) {
        merged.addAll(node instanceof SequenceNode several ? several.getValue() : List.of(node));
      } else if (earlier != null) {
        String value = node instanceof ScalarNode text ? text.getValue() : "";
        problems.add(Document.repeated(prefix + key, value, place(entry), place(earlier)));
      }
    }
    for (Node node : merged) {
      visit(node, depth);
      if (!(node instanceof MappingNode source)) {
        throw refusal(place(node.getStartMark()), "<< must be given an alias of a section");
      }
      entries(source, prefix, depth + 1).forEach(entries::putIfAbsent);
    }
    return entries;
  }

  /** Aliases can make a short text endlessly deep or wide. */
  private void visit(Node node, int depth) {
    if (depth > YamlTree.DEEPEST) {
      throw refusal(place(node.getStartMark()), YamlTree.TOO_DEEP);
    }
    if (++visited > MOST_VALUES) {
      throw refusal(name, "has more than " + MOST_VALUES + " values, with its aliases written out");
    }
  }

  private Object value(Node node, String key, int depth) {
    visit(node, depth);
    if (node instanceof MappingNode mapping) {
      Map<String, Object> values = new LinkedHashMap<>();
      entries(mapping, key + ".", depth)
          .forEach(
              (inner, entry) -> {
                sections.put(key + "." + inner, place(entry));
                values.put(inner, value(entry.getValueNode(), key + "." + inner, depth + 1));
              });
      return Collections.unmodifiableMap(values);
    }
    if (node instanceof SequenceNode sequence) {
      return sequence.getValue().stream().map(item -> value(item, key, depth + 1)).toList();
    }
    return ((ScalarNode) node).getValue();
  }

  private String place(NodeTuple entry) {
    return place(entry.getKeyNode().getStartMark());
  }

  private String place(Optional<Mark> mark) {
    return numbered && mark.isPresent() ? name + ":" + (mark.get().getLine() + 1) : name;
  }

  private static UnreadableException refusal(String place, String message) {
    return new UnreadableException(new Remark(place, "", "", message));
  }
}
