/**
 * Translates Java's regular expressions into JavaScript's. The compiler does so for those in
 * browser code, and the server for a {@code Pattern} that it sends.
 */
@NullMarked
package dev.bose.internal.pattern;

import org.jspecify.annotations.NullMarked;
