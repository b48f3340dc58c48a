/** Works out a law and its settings for a rig. */
@NullMarked
package org.stefan.results.internal.suggest;

import org.jspecify.annotations.NullMarked;
