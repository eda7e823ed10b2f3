/**
 * The commands that do more than build: create, dev and export. The last two run the app in a
 * process of its own, so that its threads, ports and exits stay out of the build.
 */
@NullMarked
package dev.bose.tools.internal.command;

import org.jspecify.annotations.NullMarked;
