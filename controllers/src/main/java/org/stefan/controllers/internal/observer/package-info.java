/** Observers, and the small model of the body that they share. */
@NullMarked
package org.stefan.controllers.internal.observer;

import org.jspecify.annotations.NullMarked;
