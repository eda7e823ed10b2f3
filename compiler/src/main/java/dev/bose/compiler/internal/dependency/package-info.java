/**
 * Libraries that were built with Bose. Each carries its sources, so that an app's build can link
 * their browser code as one program with its own.
 */
@NullMarked
package dev.bose.compiler.internal.dependency;

import org.jspecify.annotations.NullMarked;
