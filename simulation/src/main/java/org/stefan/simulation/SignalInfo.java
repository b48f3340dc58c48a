package org.stefan.simulation;

/**
 * A quantity that a part logs.
 *
 * @param key {@code section.name}, its header in trajectory.csv
 * @param unit empty for a pure number
 * @param help one line on what it is
 */
public record SignalInfo(String key, String unit, String help) {}
