/**
 * What pages are written against. {@link dev.bose.Bose} is the facade; the other types are what its
 * functions take and give.
 */
@NullMarked
package dev.bose;

import org.jspecify.annotations.NullMarked;
