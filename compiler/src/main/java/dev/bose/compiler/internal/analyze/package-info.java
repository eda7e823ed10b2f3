/**
 * Asks the typed program about templates and lifted lambdas: what is live, what is captured, and
 * what each element needs. It writes no code.
 */
@NullMarked
package dev.bose.compiler.internal.analyze;

import org.jspecify.annotations.NullMarked;
