/**
 * Fits a site into Javalin and Jetty, and hands each request to a page, a file or an action. It is
 * the top of the server: no other internal package depends on it.
 */
@NullMarked
package dev.bose.server.internal.mount;

import org.jspecify.annotations.NullMarked;
