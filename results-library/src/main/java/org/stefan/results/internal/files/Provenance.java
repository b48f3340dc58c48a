package org.stefan.results.internal.files;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.stefan.simulation.Plugin;
import org.stefan.simulation.Stefan;

/** What made a result: this program, and the plug-ins that it had loaded. */
public record Provenance(List<Plugin> plugins) {
  /** The file of a command that writes no other JSON. */
  public static final String FILE = "provenance.json";

  /** The name and the version, such as {@code stefan 0.2.0}. */
  public static final String PROGRAM = "stefan " + version();

  /** This program with no plug-in. */
  public static final Provenance BUILT_IN = new Provenance(List.of());

  public static Provenance of(Stefan stefan) {
    return new Provenance(stefan.plugins());
  }

  private static String version() {
    try (InputStream in = Provenance.class.getResourceAsStream("version.txt")) {
      return in == null ? "(not packaged)" : new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns a plug-in's file name. Its folder says nothing on another machine. */
  private static String nameOf(Plugin plugin) {
    return new File(plugin.name()).getName();
  }

  /** Returns the first entries of a JSON file, for the caller to add its own to. */
  public Map<String, @Nullable Object> json(int formatVersion) {
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("format_version", formatVersion);
    json.put("program", PROGRAM);
    json.put(
        "plugins",
        plugins.stream()
            .map(plugin -> Json.map("name", nameOf(plugin), "sha256", plugin.sha256()))
            .toList());
    return json;
  }

  /** Writes {@link #FILE}, for the caller to commit. */
  public void write(ResultFolder folder) {
    folder.write(FILE, Json.pretty(json(1)));
  }

  /** Returns the last line of a report. */
  public String sentence() {
    return plugins.stream()
        .map(plugin -> ", with " + nameOf(plugin) + " (SHA-256 " + plugin.sha256() + ")")
        .collect(Collectors.joining("", "Made by " + PROGRAM, "."));
  }
}
