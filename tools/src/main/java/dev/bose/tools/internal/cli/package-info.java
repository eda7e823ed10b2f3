/**
 * The commands as a plain main class takes them. It reads the options, and leaves the work to the
 * same code as the Maven goals.
 */
@NullMarked
package dev.bose.tools.internal.cli;

import org.jspecify.annotations.NullMarked;
