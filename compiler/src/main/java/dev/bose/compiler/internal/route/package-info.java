/**
 * Turns the files under {@code pages} into the route table. File names give the routes, and method
 * signatures say what the server passes in.
 */
@NullMarked
package dev.bose.compiler.internal.route;

import org.jspecify.annotations.NullMarked;
