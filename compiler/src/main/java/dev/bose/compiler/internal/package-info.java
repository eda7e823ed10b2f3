/** The compiler's entry point: sources in; rewritten Java, chunks, CSS and a route table out. */
@NullMarked
package dev.bose.compiler.internal;

import org.jspecify.annotations.NullMarked;
