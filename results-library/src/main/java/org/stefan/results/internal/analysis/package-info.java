/** What {@code stefan analyze} writes. */
@NullMarked
package org.stefan.results.internal.analysis;

import org.jspecify.annotations.NullMarked;
