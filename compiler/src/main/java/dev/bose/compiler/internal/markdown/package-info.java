/**
 * Renders a Markdown page at build time and wraps the result in a Java class. That class goes
 * through the rest of the compiler like one of the author's own.
 */
@NullMarked
package dev.bose.compiler.internal.markdown;

import org.jspecify.annotations.NullMarked;
