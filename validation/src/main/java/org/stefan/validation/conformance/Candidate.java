package org.stefan.validation.conformance;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.stefan.api.Part;
import org.stefan.api.Service;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.Stefan;

/** The part that a suite tests, with values for its keys. Immutable. */
public final class Candidate {
  private final String type;
  private final Supplier<Stefan> parts;
  private final Map<String, Object> keys;

  private Candidate(String type, Supplier<Stefan> parts, Map<String, Object> keys) {
    this.type = type;
    this.parts = parts;
    this.keys = keys;
  }

  /** Names a part on the class path, as a scenario's {@code type} would. */
  public static Candidate of(String type) {
    return new Candidate(type, Stefan::create, Map.of());
  }

  /** Names one of these parts, which may come from a plug-in file or a module made by the test. */
  public static Candidate of(String type, Stefan parts) {
    return new Candidate(type, () -> parts, Map.of());
  }

  /**
   * Returns a copy with one scenario key set, such as {@code controller.gain}. Choose values for
   * the paper's case: the unit material, a bar of 1 m and a probe of 10 rad/s.
   */
  public Candidate with(String key, Object value) {
    Map<String, Object> more = new LinkedHashMap<>(keys);
    more.put(key, value);
    return new Candidate(type, parts, more);
  }

  Stefan parts() {
    return parts.get();
  }

  <T> Part<T> part(Service<T> service) {
    return part(parts(), service);
  }

  <T> Part<T> part(Stefan stefan, Service<T> service) {
    return stefan.parts(service).stream()
        .filter(part -> part.name().equals(type))
        .findFirst()
        .orElseThrow(
            () ->
                new AssertionError(
                    "there is no %s '%s'; is its module in META-INF/services/org.stefan.api.StefanModule?"
                        .formatted(service, type)));
  }

  Scenario applyTo(Scenario scenario) {
    Scenario applied = scenario;
    for (Map.Entry<String, Object> key : keys.entrySet()) {
      applied = applied.with(key.getKey(), key.getValue());
    }
    return applied;
  }
}
