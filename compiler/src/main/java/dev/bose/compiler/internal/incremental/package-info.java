/**
 * Tells what an edit affects, and whether a build of just those files can stand for a whole one.
 * When in doubt it says no.
 */
@NullMarked
package dev.bose.compiler.internal.incremental;

import org.jspecify.annotations.NullMarked;
