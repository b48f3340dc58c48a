/** The parts that Guice has bound. */
@NullMarked
package org.stefan.simulation.internal.catalog;

import org.jspecify.annotations.NullMarked;
