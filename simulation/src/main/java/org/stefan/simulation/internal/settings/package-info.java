/** Checks the keys of a scenario, and chooses its parts. */
@NullMarked
package org.stefan.simulation.internal.settings;

import org.jspecify.annotations.NullMarked;
