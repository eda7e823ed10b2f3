/**
 * The signal graph on the server, where it serves the first paint. The browser's graph follows the
 * same rules.
 */
@NullMarked
package dev.bose.internal.signal;

import org.jspecify.annotations.NullMarked;
