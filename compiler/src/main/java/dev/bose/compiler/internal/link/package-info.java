/** Turns entries and the JavaScript that they reach into the files that the browser fetches. */
@NullMarked
package dev.bose.compiler.internal.link;

import org.jspecify.annotations.NullMarked;
