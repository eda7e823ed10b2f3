package dev.bose.internal;

import dev.bose.Handler;

/**
 * What {@code $(...)} leaves on the server.
 *
 * @param modifiers what the compiler found that the loader must do before the chunk is there, such
 *     as {@code .prevent}; {@code ?prevent} marks a handler that cancels only sometimes
 */
public record LiftedHandler(Closure closure, String modifiers) implements Handler {}
