/**
 * The Java side of the emulated browser: HTTP, the script engine and a tab. The DOM itself is
 * JavaScript, beside this package's resources.
 */
@NullMarked
package dev.bose.testkit.internal;

import org.jspecify.annotations.NullMarked;
