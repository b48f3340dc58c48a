/** How the engine reaches the text behind a scenario. */
@NullMarked
package org.stefan.simulation.internal.document;

import org.jspecify.annotations.NullMarked;
