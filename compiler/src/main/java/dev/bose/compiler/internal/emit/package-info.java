/**
 * Writes the Java that the server runs, on the author's own lines, and the JavaScript of what is
 * live. Each function that the compiler lifts is a {@link dev.bose.compiler.internal.emit.Lift}.
 */
@NullMarked
package dev.bose.compiler.internal.emit;

import org.jspecify.annotations.NullMarked;
