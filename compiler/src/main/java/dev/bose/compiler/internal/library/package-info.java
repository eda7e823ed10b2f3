/**
 * The table that binds Java types and members to the browser's JavaScript, read from its JSDoc
 * tags. The checks of constant arguments, such as regular expressions, belong here too.
 */
@NullMarked
package dev.bose.compiler.internal.library;

import org.jspecify.annotations.NullMarked;
