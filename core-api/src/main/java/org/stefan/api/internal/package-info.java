/** What the service interfaces and the engine share. Not for plug-ins. */
@NullMarked
package org.stefan.api.internal;

import org.jspecify.annotations.NullMarked;
