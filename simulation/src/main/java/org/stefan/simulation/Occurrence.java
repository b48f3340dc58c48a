package org.stefan.simulation;

import java.io.Serializable;

/**
 * An event that fired in a run.
 *
 * @param time in s
 * @param name the event's, such as {@code birth}
 */
public record Occurrence(double time, String name) implements Serializable {}
