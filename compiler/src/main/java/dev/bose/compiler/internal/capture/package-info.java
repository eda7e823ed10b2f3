/**
 * Decides from static types whether a captured value can be sent to the browser, and what code
 * rebuilds it there. It also writes the code that sends an action's argument back.
 */
@NullMarked
package dev.bose.compiler.internal.capture;

import org.jspecify.annotations.NullMarked;
