package org.stefan.input.internal.scenario;

import java.io.Serializable;

/**
 * What is said about a place in a scenario. Users see it as a {@code Problem}.
 *
 * @param place where the key was set, such as {@code paper.yaml:12} or {@code --set}
 * @param key the key, or empty for the whole file
 * @param value the value as written, or empty
 * @param message what is the matter
 */
public record Remark(String place, String key, String value, String message)
    implements Serializable {}
