/** A run as arrays, for NumPy and MATLAB. */
@NullMarked
package org.stefan.results.internal.export;

import org.jspecify.annotations.NullMarked;
