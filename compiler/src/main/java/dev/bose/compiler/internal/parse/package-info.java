/**
 * Finds the `html` literals and reads them into trees of {@link
 * dev.bose.compiler.internal.parse.Node}. It then puts their expressions back as Java, for javac to
 * type.
 */
@NullMarked
package dev.bose.compiler.internal.parse;

import org.jspecify.annotations.NullMarked;
