/** Time integrators. */
@NullMarked
package org.stefan.integrators.internal;

import org.jspecify.annotations.NullMarked;
