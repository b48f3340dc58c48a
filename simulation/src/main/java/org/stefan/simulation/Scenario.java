package org.stefan.simulation;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.stefan.input.internal.scenario.Document;
import org.stefan.input.internal.scenario.Setting;
import org.stefan.input.internal.scenario.YamlReader;
import org.stefan.input.internal.scenario.YamlWriter;
import org.stefan.simulation.internal.document.Documented;
import org.stefan.simulation.internal.problem.Problems;

/**
 * The settings of a run, under keys such as {@code plant.delay}. Immutable. Nothing is checked
 * until {@link Stefan#prepare}, which reports all problems together.
 */
public final class Scenario extends Documented<Scenario> {
  private final Document document;

  Scenario(Document document) {
    super(document, Scenario::new);
    this.document = document;
  }

  /** Returns a scenario with no keys. */
  public static Scenario empty() {
    return new Scenario(Document.empty("the scenario"));
  }

  /** Returns the paper's case, with the corrected loop. */
  public static Scenario paper() {
    try (InputStream in =
        Objects.requireNonNull(Scenario.class.getResourceAsStream("paper.yaml"))) {
      return parse(new String(in.readAllBytes(), StandardCharsets.UTF_8), "the paper's case");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Reads a YAML file. The tables that it names are relative to it, and are read once, when first
   * needed, for this scenario and all that are derived from it.
   *
   * @throws InvalidScenarioException if it cannot be read or is not YAML
   */
  public static Scenario read(Path file) {
    return new Scenario(Problems.reading(() -> YamlReader.read(file)));
  }

  /**
   * Reads YAML text. Messages refer to it by the given name.
   *
   * @throws InvalidScenarioException if it is not YAML
   */
  public static Scenario parse(String yaml, String name) {
    return new Scenario(Problems.reading(() -> YamlReader.parse(yaml, name)));
  }

  /**
   * Returns a copy with one key set. The value is a number, a boolean, text, a list or map of
   * those, or a {@code Curve} for a key that takes a function. The name of a file is relative to
   * the working directory.
   */
  public Scenario with(String key, Object value) {
    return new Scenario(document.given(key, value, "Scenario.with"));
  }

  /**
   * Returns a copy changed by {@code section.key=value}, as {@code --set} does. The value is YAML.
   */
  public Scenario set(String assignment) {
    return new Scenario(YamlReader.assign(document, assignment));
  }

  /** Returns a copy without a key, or without a whole section. */
  public Scenario without(String keyOrSection) {
    return new Scenario(document.without(keyOrSection));
  }

  /** Returns the keys that are set, in order. */
  public Set<String> keys() {
    return document.settings().keySet();
  }

  /** Returns a key's value as YAML text, without quotes around a single value. */
  public Optional<String> get(String key) {
    return Optional.ofNullable(
            document.settings().get(key.equals("material") ? Document.PRESET : key))
        .map(Setting::text);
  }

  /**
   * Returns the scenario as a file would hold it, with a copy of each table that it names. From
   * this text {@link #parse} makes the same scenario in any folder and on any machine.
   */
  public String toYaml() {
    return YamlWriter.write(document) + YamlWriter.tables(document);
  }

  /** Returns the files that it is read from: its own, and those of the tables that it names. */
  public List<Path> files() {
    return document.sources();
  }

  /** Returns the settings as YAML, without the content of tables. */
  @Override
  public String toString() {
    return YamlWriter.write(document);
  }
}
