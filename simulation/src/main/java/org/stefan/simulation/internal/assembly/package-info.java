/** Makes the parts of a run. */
@NullMarked
package org.stefan.simulation.internal.assembly;

import org.jspecify.annotations.NullMarked;
