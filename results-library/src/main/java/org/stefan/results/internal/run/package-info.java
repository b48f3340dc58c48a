/** What one run leaves behind: its files, its report and its account in words. */
@NullMarked
package org.stefan.results.internal.run;

import org.jspecify.annotations.NullMarked;
