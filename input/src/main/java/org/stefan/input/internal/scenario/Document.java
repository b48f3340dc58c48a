package org.stefan.input.internal.scenario;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.stefan.input.internal.table.TableFiles;

/**
 * A scenario's settings by dotted key, and the problems met in reading them. Immutable.
 *
 * @param name what messages call the scenario
 * @param settings by key, in order
 * @param sections where each section starts, which is where a missing key belongs; and where each
 *     key inside a value does, such as {@code sweep.grid.plant.delay}
 * @param problems reported later, together with the rest
 * @param tables the files that its keys name
 */
public record Document(
    String name,
    Map<String, Setting> settings,
    Map<String, String> sections,
    List<Remark> problems,
    TableFiles tables) {
  /** The key for which {@code material: zinc} is short. */
  public static final String PRESET = "material.preset";

  static final String SET = "--set";

  /** Wraps collections that the caller no longer changes. */
  public Document {
    settings = Collections.unmodifiableMap(settings);
  }

  public static Document empty(String name) {
    return new Document(name, Map.of(), Map.of(), List.of(), new TableFiles(null, Map.of()));
  }

  /** Returns a copy with a key that a user set from outside the file, in the working directory. */
  public Document given(String key, Object value, String place) {
    Object located = FileNames.replace(key, value, tables::fromWorkingDirectory);
    String section = sectionOf(key);
    return with(
        section.toLowerCase(Locale.ROOT) + key.substring(section.length()),
        new Setting(located, place));
  }

  /**
   * Returns a copy with a key set. A map given for a section sets each of its keys, a name given
   * for the material replaces its section, and a key such as {@code controller.flux.file} sets one
   * key of a table.
   */
  public Document with(String key, Setting setting) {
    Map<String, Setting> changed = new LinkedHashMap<>(settings);
    int dot = key.lastIndexOf('.');
    if (dot < 0 && setting.value() instanceof Map<?, ?> section) {
      if (key.equals("material") && section.containsKey("preset")) {
        dropMaterial(changed);
      }
      section.forEach(
          (name, value) -> changed.put(key + "." + name, new Setting(value, setting.place())));
    } else if (key.equals("material")) {
      dropMaterial(changed);
      changed.put(PRESET, setting);
    } else if (dot > key.indexOf('.') && !key.startsWith("sweep.")) {
      Map<Object, Object> table = new LinkedHashMap<>();
      Setting whole = settings.get(key.substring(0, dot));
      if (whole != null && whole.value() instanceof Map<?, ?> earlier) {
        table.putAll(earlier);
      }
      table.put(key.substring(dot + 1), setting.value());
      changed.put(key.substring(0, dot), new Setting(table, setting.place()));
    } else {
      changed.put(key, setting);
    }
    return new Document(name, changed, sections, problems, tables);
  }

  /** A property from the command line stays, on whichever side of the preset it stands. */
  private static void dropMaterial(Map<String, Setting> settings) {
    settings
        .entrySet()
        .removeIf(
            entry ->
                entry.getKey().startsWith("material.") && !entry.getValue().place().equals(SET));
  }

  /** Returns a copy with a key spelled anew. If both spellings are set, the later one wins. */
  public Document renamed(String key, String standard) {
    Map<String, Setting> changed = new LinkedHashMap<>();
    List<Remark> more = new ArrayList<>(problems);
    settings.forEach(
        (other, setting) -> {
          Setting earlier = changed.put(other.equals(key) ? standard : other, setting);
          if (earlier != null && setting.place().startsWith(name + ":")) {
            more.add(repeated(other, setting.text(), setting.place(), earlier.place()));
          }
        });
    return new Document(name, changed, sections, more, tables);
  }

  static Remark repeated(String key, String value, String place, String first) {
    return new Remark(place, key, value, "is repeated; it was first set at " + first);
  }

  /** Returns a copy without a key or a section. */
  public Document without(String key) {
    Map<String, Setting> changed = new LinkedHashMap<>(settings);
    changed.keySet().removeIf(other -> other.equals(key) || other.startsWith(key + "."));
    return new Document(name, changed, sections, problems, tables);
  }

  Document withProblem(Remark problem) {
    List<Remark> more = new ArrayList<>(problems);
    more.add(problem);
    return new Document(name, settings, sections, more, tables);
  }

  /** Returns a problem with a key, placed where the key is or where it belongs. */
  public Remark problem(String key, String message) {
    Setting setting = settings.get(key);
    if (setting == null) {
      return new Remark(sections.getOrDefault(sectionOf(key), name), key, "", message);
    }
    return new Remark(setting.place(), key, setting.text(), message);
  }

  /** Returns the names of the tables, in order. */
  List<String> tableNames() {
    return settings.entrySet().stream()
        .flatMap(entry -> FileNames.in(entry.getKey(), entry.getValue().value()).stream())
        .distinct()
        .toList();
  }

  /** Returns the files that this is read from. */
  public List<Path> sources() {
    return tables.sources(tableNames());
  }

  /** Returns a note, by key, on each copy of a table that differs from its file. */
  public Map<String, String> staleCopies() {
    Map<String, String> notes = new LinkedHashMap<>();
    settings.forEach(
        (key, setting) ->
            FileNames.in(key, setting.value()).stream()
                .filter(tables::isStale)
                .forEach(
                    file ->
                        notes.put(
                            key,
                            "the copy of "
                                + file
                                + " under tables: is read, and it differs from the file; delete the copy to use the file")));
    return notes;
  }

  /** Returns whether any key of a section is set. */
  public boolean has(String section) {
    for (String key : settings.keySet()) {
      if (sectionOf(key).equals(section)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the part of a key before the first dot. */
  public static String sectionOf(String key) {
    int dot = key.indexOf('.');
    return dot < 0 ? key : key.substring(0, dot);
  }
}
