/**
 * What generated code and the other Bose modules share. Nothing here or below is promised to
 * applications.
 */
@NullMarked
package dev.bose.internal;

import org.jspecify.annotations.NullMarked;
