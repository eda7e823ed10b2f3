/**
 * The plugin's working parts, from mounting in Javalin to writing a response. Nothing here or below
 * is promised to applications.
 */
@NullMarked
package dev.bose.server.internal;

import org.jspecify.annotations.NullMarked;
