package org.stefan.simulation.internal.assembly;

import org.jspecify.annotations.Nullable;
import org.stefan.api.Instruments;
import org.stefan.api.Medium;
import org.stefan.api.StaticMap;
import org.stefan.simulation.internal.model.Experiment;

/**
 * What the part of one section is told, and any part that it makes.
 *
 * @param inLoop whether the section is in the feedback path
 * @param medium the assumed one, for a part in the loop
 * @param delay likewise, in s
 * @param initialInterface what the part may know of s(0), in m, or NaN
 * @param trueMap for an estimator alone
 */
record Facts(
    String section,
    boolean inLoop,
    Experiment experiment,
    Medium medium,
    double delay,
    double initialInterface,
    Instruments instruments,
    double probeFrequency,
    double probeAmplitude,
    double solverTolerance,
    @Nullable StaticMap trueMap) {}
