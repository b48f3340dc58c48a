package org.stefan.input.internal.scenario;

/**
 * A value that has not been checked yet, and where it was set. From YAML the value is text, or a
 * list or map of values; only its parameter says what the text means.
 */
public record Setting(Object value, String place) {
  /** Returns the value as a user would write it. */
  public String text() {
    return YamlWriter.text(value);
  }
}
