/** What a report keeps of a run as it goes on, and how that is drawn over time. */
@NullMarked
package org.stefan.results.internal.trace;

import org.jspecify.annotations.NullMarked;
