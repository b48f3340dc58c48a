/** Formulas: reading them, evaluating them, and finding where they jump, bend or spike. */
@NullMarked
package org.stefan.input.internal.formula;

import org.jspecify.annotations.NullMarked;
