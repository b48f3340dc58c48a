package org.stefan.results.internal.sweep;

import com.google.common.base.Splitter;
import com.google.common.hash.Hashing;
import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.stefan.results.internal.files.Provenance;
import org.stefan.results.internal.run.ResultsTable;
import org.stefan.simulation.Plugin;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.sweep.Dimension;
import org.stefan.simulation.sweep.Sweep;

/** {@code sweep.properties}: all that decides a sweep's numbers, kept to notice a change. */
public final class Manifest {
  static final String NAME = "sweep.properties";

  private static final String FORMAT = "format_version";
  private static final String FORMAT_VERSION = "1";
  private static final String PROGRAM = "program";
  private static final String FIELDS = "fields";
  private static final String INPUT = "input.";
  private static final String PLUGINS = "run.plugins";
  private static final String TABLES = "tables";

  /** These may change on the way: no finished run would have given other numbers. */
  private static final Set<String> FREE_KEYS =
      Set.of("sweep.minimize", "sweep.maximize", "sweep.step_timeout", PLUGINS);

  private final Properties entries;

  private Manifest(Properties entries) {
    this.entries = entries;
  }

  public static Manifest of(Sweep sweep, List<Plugin> plugins) {
    Properties entries = new Properties();
    entries.setProperty(FORMAT, FORMAT_VERSION);
    entries.setProperty(PROGRAM, Provenance.PROGRAM);
    entries.setProperty(FIELDS, String.join(",", ResultsTable.header(List.of())));
    Scenario scenario = sweep.scenario();
    for (String key : scenario.keys()) {
      if (!FREE_KEYS.contains(key)) {
        entries.setProperty(INPUT + key, scenario.get(key).orElseThrow());
      }
    }
    entries.setProperty(
        INPUT + "order",
        sweep.dimensions().stream().map(Dimension::key).collect(Collectors.joining(", ")));
    String tables = scenario.toYaml().substring(scenario.toString().length());
    if (!tables.isEmpty()) {
      entries.setProperty(
          INPUT + TABLES, Hashing.sha256().hashString(tables, StandardCharsets.UTF_8).toString());
    }
    // By content, so that a file may move.
    for (Plugin plugin : plugins) {
      entries.setProperty(INPUT + "plugin." + plugin.sha256(), plugin.name());
    }
    return new Manifest(entries);
  }

  /** Returns the folder's manifest, if it has one. */
  static Optional<Manifest> in(Path folder) {
    Path file = folder.resolve(NAME);
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    Properties entries = new Properties();
    try (Reader reader = Files.newBufferedReader(file)) {
      entries.load(reader);
    } catch (IOException | IllegalArgumentException e) {
      entries.clear(); // Reported as a difference, which --overwrite can get past.
    }
    return Optional.of(new Manifest(entries));
  }

  /** Returns the summary's fields that the folder's rows have, which a later release may extend. */
  List<String> fields() {
    List<String> names = Splitter.on(',').splitToList(entries.getProperty(FIELDS));
    return names.subList(1, names.size());
  }

  /** Returns the scenario as the folder stores it: naming the plug-ins, if there are any. */
  Scenario withPlugins(Scenario scenario) {
    String names =
        entries.stringPropertyNames().stream()
            .filter(name -> name.startsWith(INPUT + "plugin."))
            .map(name -> new File(entries.getProperty(name)).getName())
            .sorted()
            .collect(Collectors.joining(", "));
    return names.isEmpty() ? scenario : scenario.with(PLUGINS, names);
  }

  String program() {
    return entries.getProperty(PROGRAM, "");
  }

  /** Says in words what has changed since an earlier manifest: nothing if its rows are ours. */
  List<String> changesSince(Manifest earlier) {
    String format = earlier.entries.getProperty(FORMAT);
    if (format != null && !format.equals(FORMAT_VERSION)) {
      return List.of("its " + FORMAT + " is " + format + ", which needs a later stefan");
    }
    if (format == null || !earlier.entries.containsKey(FIELDS)) {
      return List.of("its " + NAME + " cannot be read");
    }
    Set<String> names = new TreeSet<>(entries.stringPropertyNames());
    names.addAll(earlier.entries.stringPropertyNames());
    names.removeIf(name -> !name.startsWith(INPUT));
    List<String> changes = new ArrayList<>();
    for (String name : names) {
      String was = earlier.entries.getProperty(name);
      String now = entries.getProperty(name);
      String key = name.substring(INPUT.length());
      if (key.startsWith("plugin.")) {
        if (now == null) {
          changes.add("the plug-in " + was + " has changed or is not given");
        } else if (was == null && !earlier.entries.containsValue(now)) {
          changes.add("the plug-in " + now + " is new");
        }
      } else if (!Objects.equals(plain(was), plain(now))) {
        changes.add(
            key.equals(TABLES)
                ? "a table that the scenario names has changed"
                : (key.equals("order") ? "the order of the varied keys" : key)
                    + " was "
                    + Objects.requireNonNullElse(was, "not set")
                    + " and is now "
                    + Objects.requireNonNullElse(now, "not set"));
      }
    }
    return changes;
  }

  /** The folder's own scenario has 1.0e+7 where the user wrote 1e7. */
  private static @Nullable String plain(@Nullable String value) {
    return value == null ? null : value.replaceAll("(?<=\\d)(?:\\.0)?[eE]\\+?(?=-?\\d)", "e");
  }

  String text() {
    StringWriter text = new StringWriter();
    try {
      entries.store(text, null);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    // Sorted and without the date, so that the same sweep gives the same file.
    return text.toString()
        .lines()
        .filter(line -> !line.startsWith("#"))
        .sorted()
        .collect(Collectors.joining("\n", "", "\n"));
  }
}
