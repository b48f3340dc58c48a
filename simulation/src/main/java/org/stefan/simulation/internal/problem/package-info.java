/** What is said about a scenario, in the form that users see. */
@NullMarked
package org.stefan.simulation.internal.problem;

import org.jspecify.annotations.NullMarked;
