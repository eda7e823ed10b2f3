/**
 * What pages are written against. {@link dev.bose.Bose} is the facade; the other types are what its
 * functions take and give. Applications implement only the functional interfaces; the others may
 * gain methods.
 */
@NullMarked
package dev.bose;

import org.jspecify.annotations.NullMarked;
