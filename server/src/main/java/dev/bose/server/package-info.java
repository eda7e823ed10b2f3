/**
 * Serves an app's pages from Javalin. {@link dev.bose.server.BosePlugin} mounts them, and {@link
 * dev.bose.server.Request} reaches the request from a page.
 */
@NullMarked
package dev.bose.server;

import org.jspecify.annotations.NullMarked;
