/**
 * Puts together the inline script of an interactive page. The script's own sources are in the
 * browser's {@code loader} folder.
 */
@NullMarked
package dev.bose.internal.loader;

import org.jspecify.annotations.NullMarked;
