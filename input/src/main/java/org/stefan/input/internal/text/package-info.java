/** Text as people save and type it: encodings, numbers and units. */
@NullMarked
package org.stefan.input.internal.text;

import org.jspecify.annotations.NullMarked;
