/**
 * Sends captured values to the browser and reads them back. {@link
 * dev.bose.internal.state.StateTable} decides where in the page each value lies and what it is
 * called.
 */
@NullMarked
package dev.bose.internal.state;

import org.jspecify.annotations.NullMarked;
