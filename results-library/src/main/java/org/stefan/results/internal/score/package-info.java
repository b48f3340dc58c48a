/** Runs laws on the standard tasks, and tells the result. */
@NullMarked
package org.stefan.results.internal.score;

import org.jspecify.annotations.NullMarked;
