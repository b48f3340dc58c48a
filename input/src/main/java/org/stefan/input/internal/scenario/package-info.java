/** Scenario text: reading it, writing it, and checking it against declared parameters. */
@NullMarked
package org.stefan.input.internal.scenario;

import org.jspecify.annotations.NullMarked;
