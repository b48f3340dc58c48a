/**
 * The engine as a child process of the Python package, which asks on standard input and is answered
 * on standard output. The two are built together, so the protocol is private and has no version.
 */
@NullMarked
package org.stefan.bridge.internal;

import org.jspecify.annotations.NullMarked;
