/** The author's files, the typed program made from them, and the errors reported against them. */
@NullMarked
package dev.bose.compiler.internal.source;

import org.jspecify.annotations.NullMarked;
