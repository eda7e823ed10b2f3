/**
 * Runs the Bose compiler and then javac, and reads the classes that they make. It also packs them
 * into a runnable jar.
 */
@NullMarked
package dev.bose.tools.internal.build;

import org.jspecify.annotations.NullMarked;
