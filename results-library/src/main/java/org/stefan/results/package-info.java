/**
 * What the commands do, for a Java program: runs, comparisons, sweeps and studies, written with
 * their reports to a {@link org.stefan.results.Destination}.
 */
@NullMarked
package org.stefan.results;

import org.jspecify.annotations.NullMarked;
