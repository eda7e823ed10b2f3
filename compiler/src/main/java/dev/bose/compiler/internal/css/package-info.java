/**
 * Turns the text of a {@code css$} literal into a minified sheet with unique names. It knows CSS's
 * syntax but few of its words, so properties and at-rules that do not exist yet pass through.
 */
@NullMarked
package dev.bose.compiler.internal.css;

import org.jspecify.annotations.NullMarked;
