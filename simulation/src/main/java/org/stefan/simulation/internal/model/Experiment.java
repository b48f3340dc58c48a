package org.stefan.simulation.internal.model;

import org.jspecify.annotations.Nullable;
import org.stefan.api.Curve;
import org.stefan.api.Medium;

/**
 * The experiment apart from its parts: the bar, how it starts, and how long it runs.
 *
 * @param medium what the bar is made of
 * @param length L, in m
 * @param initialInterface s(0) in m, positive
 * @param initialProfile u(x, 0)
 * @param delay D, in s
 * @param wallTemperature the wall's temperature over time, if it is held
 * @param duration in s
 */
public record Experiment(
    Medium medium,
    double length,
    double initialInterface,
    Curve initialProfile,
    double delay,
    @Nullable Curve wallTemperature,
    double duration) {}
