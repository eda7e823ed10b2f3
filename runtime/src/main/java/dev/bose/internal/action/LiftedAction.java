package dev.bose.internal.action;

import dev.bose.Action;
import dev.bose.internal.Code;
import org.jspecify.annotations.Nullable;

/**
 * What {@code server$} compiles to: a local record, whose components are the body's captures,
 * boxed. Being static, it can be made again in a later request; being local, it keeps the author's
 * line numbers. The methods' odd names hide none of the author's.
 */
public interface LiftedAction<I extends @Nullable Object, O extends @Nullable Object> {
  /** The author's lambda. */
  Action.Body<I, O> body$();

  /** The browser's side. Its names are those of the captures, for messages. */
  Code code$();
}
