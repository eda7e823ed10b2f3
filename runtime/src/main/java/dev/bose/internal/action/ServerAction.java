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
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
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

  ServerAction(LiftedAction<I, O> lifted) {
    this.lifted = lifted;
  }

  /** The same for two actions from one {@code server$} with equal captures. */
  public String identity() {
    return Payloads.write(lifted, fact -> false);
  }

  /** A sealed token for a form that is posted without JavaScript. */
  public String token() {
    return token(fact -> false);
  }

  private String token(Predicate<String> pageFacts) {
    return Actions.host().seal(Payloads.write(lifted, pageFacts));
  }

  /** The declared type of the argument; {@code Void.class} if there is none. */
  public Type inputType() {
    return ((ParameterizedType) lifted.getClass().getGenericInterfaces()[0])
        .getActualTypeArguments()[0];
  }

  /** Runs the body on a value of the {@link #inputType}, and lets every exception through. */
  @SuppressWarnings({"unchecked", "NullAway"}) // The caller decoded the input as that type.
  public O run(@Nullable Object input) throws Exception {
    return lifted.body().answer((I) input);
  }

  /** Makes the signals show an answer from an earlier request. */
  @SuppressWarnings("unchecked")
  public void succeed(@Nullable Object answer) {
    result.set((O) answer);
  }

  /** Makes the signals show a failure from an earlier request. */
  public void fail(ActionException failure) {
    error.set(failure.getMessage());
    failure.fields().forEach((field, message) -> fieldError(field).set(message));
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
      return run(input);
    } catch (ControlFlow intended) {
      throw intended;
    } catch (Exception failure) {
      if (failure instanceof InterruptedException) {
        Thread.currentThread().interrupt();
      }
      throw Actions.forVisitor(failure);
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
        new ArrayList<>(List.of(Actions.host().endpoint(), token, pending, result, error));
    fieldErrors.forEach((field, signal) -> parts.addAll(List.of(field, signal)));
    Code code = lifted.code();
    return new Closure(new Code(code.id(), code.modules(), code.facts(), PARTS), parts.toArray());
  }

  LiftedAction<I, O> lifted() {
    return lifted;
  }
}
