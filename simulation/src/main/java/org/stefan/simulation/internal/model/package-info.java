/** What checking a scenario and making its parts result in. */
@NullMarked
package org.stefan.simulation.internal.model;

import org.jspecify.annotations.NullMarked;
