/**
 * Serves files from the class path: the compiler's assets and the app's public folder. No path
 * reaches anything outside those two.
 */
@NullMarked
package dev.bose.server.internal.files;

import org.jspecify.annotations.NullMarked;
