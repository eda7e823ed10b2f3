/**
 * Bose's commands for builds other than Maven's. {@link dev.bose.tools.Main} is all that is public
 * here.
 */
@NullMarked
package dev.bose.tools;

import org.jspecify.annotations.NullMarked;
