/** The goals of the Maven plugin. They read the pom, and leave the work to the commands. */
@NullMarked
package dev.bose.tools.internal.maven;

import org.jspecify.annotations.NullMarked;
