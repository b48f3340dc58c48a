/** Estimates a run's error from a finer solution of the same scenario. */
@NullMarked
package org.stefan.simulation.internal.accuracy;

import org.jspecify.annotations.NullMarked;
