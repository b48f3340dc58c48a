/** The search for the best values of some keys, and its files. */
@NullMarked
package org.stefan.results.internal.tune;

import org.jspecify.annotations.NullMarked;
