/** The standard tasks on which a law is scored, and the settings that suit a rig. */
@NullMarked
package org.stefan.simulation.tasks;

import org.jspecify.annotations.NullMarked;
