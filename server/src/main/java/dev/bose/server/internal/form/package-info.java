/**
 * Reads a post within the limits and binds a form to a record, taking input as people type it. It
 * also writes what was typed back into the page after a post without JavaScript.
 */
@NullMarked
package dev.bose.server.internal.form;

import org.jspecify.annotations.NullMarked;
