package org.stefan.simulation.internal.model;

/**
 * The settings of the safety filter.
 *
 * @param maxInterface s_max, in m
 * @param rate γ, in 1/s
 */
public record Safety(double maxInterface, double rate) {}
