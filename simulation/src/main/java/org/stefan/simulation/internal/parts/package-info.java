/** The parts that this module brings: the maps, and those of the type none. */
@NullMarked
package org.stefan.simulation.internal.parts;

import org.jspecify.annotations.NullMarked;
