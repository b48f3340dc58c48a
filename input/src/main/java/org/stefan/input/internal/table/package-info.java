/** Tables of measurements, from a spreadsheet's file to a curve. */
@NullMarked
package org.stefan.input.internal.table;

import org.jspecify.annotations.NullMarked;
