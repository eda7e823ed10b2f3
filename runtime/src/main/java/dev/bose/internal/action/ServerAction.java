package dev.bose.internal.action;

import dev.bose.Action;
import dev.bose.ActionException;
import dev.bose.ReadSignal;
import dev.bose.Result;
import dev.bose.internal.Closure;
import dev.bose.internal.Code;
import dev.bose.internal.ControlFlow;
import dev.bose.internal.Resumable;
import dev.bose.internal.signal.ValueSignal;
import dev.bose.internal.state.LateText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An action on the server: in the page that offers it, or reopened from its token. */
public final class ServerAction<I extends @Nullable Object, O extends @Nullable Object>
    implements Action<I, O>, Resumable {
  private static final List<String> PARTS = List.of("url", "token", "pending", "result", "error");

  private final LiftedAction<I, O> lifted;
  private final ValueSignal<Boolean> pending = new ValueSignal<>(false, null);
  private final ValueSignal<@Nullable O> result = new ValueSignal<@Nullable O>(null, null);
  private final ValueSignal<@Nullable String> error = new ValueSignal<@Nullable String>(null, null);
  private final Map<String, ValueSignal<@Nullable String>> fieldErrors = new LinkedHashMap<>();
  private @Nullable String captures;

  ServerAction(LiftedAction<I, O> lifted) {
    this.lifted = lifted;
  }

  /**
   * The token for a form. Its result is only ever rendered on the server: with JavaScript, the
   * browser puts the token from the action's state in its place.
   */
  public String token() {
    return token(fact -> false);
  }

  private synchronized String token(Predicate<String> pageFacts) {
    captures = captures == null ? SealedCaptures.write(lifted) : captures;
    return ActionHost.current().seal(LiftedFunction.id(lifted, pageFacts), captures);
  }

  /** Makes the signals show how an earlier request ended. */
  @SuppressWarnings("unchecked") // It ran this very action.
  void settle(Outcome outcome) {
    ActionException failure = outcome.error();
    if (failure == null) {
      result.set((O) outcome.result());
    } else {
      error.set(failure.getMessage());
      failure.fields().forEach((field, message) -> fieldError(field).set(message));
    }
  }

  @Override
  public O call(I input) {
    return answer(input);
  }

  @Override
  public O call() {
    return answer(null);
  }

  private O answer(@Nullable Object input) {
    try {
      ActionHost.current().validate(input);
      return Actions.run(lifted, input);
    } catch (ControlFlow intended) {
      throw intended;
    } catch (Exception failure) {
      if (failure instanceof InterruptedException) {
        Thread.currentThread().interrupt();
      }
      throw ActionHost.current().explain(failure);
    }
  }

  @Override
  public Result<O> attempt(I input) {
    return outcome(input);
  }

  @Override
  public Result<O> attempt() {
    return outcome(null);
  }

  private Result<O> outcome(@Nullable Object input) {
    try {
      return new Result.Ok<>(answer(input));
    } catch (ActionException failure) {
      return new Result.Err<>(String.valueOf(failure.getMessage()));
    }
  }

  @Override
  public ReadSignal<Boolean> pending() {
    return pending;
  }

  @Override
  public ReadSignal<@Nullable O> result() {
    return result;
  }

  @Override
  public ReadSignal<@Nullable String> error() {
    return error;
  }

  @Override
  public ReadSignal<@Nullable String> error(String field) {
    return fieldError(field);
  }

  private synchronized ValueSignal<@Nullable String> fieldError(String field) {
    return fieldErrors.computeIfAbsent(field, key -> new ValueSignal<@Nullable String>(null, null));
  }

  @Override
  public synchronized Closure closure() {
    LateText token = this::token;
    List<Object> parts =
        new ArrayList<>(List.of(ActionHost.current().url(), token, pending, result, error));
    fieldErrors.forEach((field, signal) -> parts.addAll(List.of(field, signal)));
    Code code = lifted.code$();
    return new Closure(new Code(code.id(), code.modules(), code.facts(), PARTS), parts.toArray());
  }

  LiftedAction<I, O> lifted() {
    return lifted;
  }
}
