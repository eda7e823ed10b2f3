package dev.bose.internal.action;

import dev.bose.ActionException;
import org.jspecify.annotations.Nullable;

/** How a call ended: with {@code error}, or if that is null with {@code result}. */
public record Outcome(@Nullable Object result, @Nullable ActionException error) {}
