/**
 * One-file offline HTML reports. The classes here gather text and data; the scripts among this
 * package's resources draw the figures with ECharts.
 */
@NullMarked
package org.stefan.results.internal.report;

import org.jspecify.annotations.NullMarked;
