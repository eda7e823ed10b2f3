/**
 * Finds the route for a path. It reads the table that the compiler wrote, and decodes and converts
 * parameters.
 */
@NullMarked
package dev.bose.server.internal.route;

import org.jspecify.annotations.NullMarked;
