/** Signals that live on the server, and the streams that carry their changes to open pages. */
@NullMarked
package dev.bose.server.internal.live;

import org.jspecify.annotations.NullMarked;
