/** What the tasks share with the results library and the bridge. Not part of the public API. */
@NullMarked
package org.stefan.simulation.tasks.internal;

import org.jspecify.annotations.NullMarked;
