/** The files and reports of {@code validate} and {@code converge}. */
@NullMarked
package org.stefan.results.internal.study;

import org.jspecify.annotations.NullMarked;
