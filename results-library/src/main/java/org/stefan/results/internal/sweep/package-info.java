/** A sweep's folder, its progress and its report. */
@NullMarked
package org.stefan.results.internal.sweep;

import org.jspecify.annotations.NullMarked;
