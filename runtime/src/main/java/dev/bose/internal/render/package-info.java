/**
 * Turns templates into bytes. {@link dev.bose.internal.render.Out} is what a compiled template
 * writes to, and {@link dev.bose.internal.render.Document} makes a response of the result.
 */
@NullMarked
package dev.bose.internal.render;

import org.jspecify.annotations.NullMarked;
