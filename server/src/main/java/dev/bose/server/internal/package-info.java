/**
 * A site, one request to it, and the rendering of its pages. Nothing here or below is promised to
 * applications.
 */
@NullMarked
package dev.bose.server.internal;

import org.jspecify.annotations.NullMarked;
