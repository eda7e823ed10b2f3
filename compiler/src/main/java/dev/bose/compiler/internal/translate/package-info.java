/** Translates typed Java to JavaScript, with the JVM's answer or a compile error. */
@NullMarked
package dev.bose.compiler.internal.translate;

import org.jspecify.annotations.NullMarked;
