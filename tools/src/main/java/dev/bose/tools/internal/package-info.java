/**
 * What the commands share: the description of a project, its failures and its files. Nothing here
 * knows about Maven.
 */
@NullMarked
package dev.bose.tools.internal;

import org.jspecify.annotations.NullMarked;
