/** Result files: the folder they go into, and their CSV and JSON forms. */
@NullMarked
package org.stefan.results.internal.files;

import org.jspecify.annotations.NullMarked;
