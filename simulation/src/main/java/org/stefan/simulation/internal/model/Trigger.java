package org.stefan.simulation.internal.model;

/**
 * The settings of the event-triggered hold.
 *
 * @param relative σ
 * @param absolute ε, in m/s
 */
public record Trigger(double relative, double absolute) {}
