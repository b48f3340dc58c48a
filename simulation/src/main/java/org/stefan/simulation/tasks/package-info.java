/** The standard tasks on which a law is scored. */
@NullMarked
package org.stefan.simulation.tasks;

import org.jspecify.annotations.NullMarked;
