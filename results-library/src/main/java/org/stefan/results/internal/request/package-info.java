/** What the commands share in checking a request: refusals, limits, seeds and advice. */
@NullMarked
package org.stefan.results.internal.request;

import org.jspecify.annotations.NullMarked;
