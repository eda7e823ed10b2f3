/**
 * The route table as the compiler writes it and the server reads it. It lies here so that generated
 * code needs only the runtime.
 */
@NullMarked
package dev.bose.internal.route;

import org.jspecify.annotations.NullMarked;
