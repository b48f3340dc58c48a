/** Runs scenarios side by side, and writes their table and their overlaid plots. */
@NullMarked
package org.stefan.results.internal.compare;

import org.jspecify.annotations.NullMarked;
