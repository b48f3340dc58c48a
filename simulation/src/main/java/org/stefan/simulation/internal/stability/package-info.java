/** Holds an explicit integrator to the steps at which it is stable. */
@NullMarked
package org.stefan.simulation.internal.stability;

import org.jspecify.annotations.NullMarked;
