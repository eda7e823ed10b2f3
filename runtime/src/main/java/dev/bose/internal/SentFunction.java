package dev.bose.internal;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Stands for a lambda that browser code captures: it runs here, and can be made again there. */
public final class SentFunction implements InvocationHandler {
  private final Closure closure;
  private final Object function;

  private SentFunction(Closure closure, Object function) {
    this.closure = closure;
    this.function = function;
  }

  /** A {@link Resumable} that does what {@code function} does; {@code type} is its interface. */
  @SuppressWarnings("unchecked")
  public static <F> F of(Class<? super F> type, Closure closure, F function) {
    ClassLoader loader =
        Objects.requireNonNullElse(type.getClassLoader(), Resumable.class.getClassLoader());
    Class<?>[] types = {type, Resumable.class};
    return (F) Proxy.newProxyInstance(loader, types, new SentFunction(closure, function));
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // A lambda equals only itself.
  public @Nullable Object invoke(
      Object proxy, Method method, @Nullable Object @Nullable [] arguments) throws Throwable {
    if (method.getDeclaringClass() == Resumable.class) {
      return closure;
    }
    if (method.getDeclaringClass() == Object.class && arguments != null) {
      return proxy == arguments[0];
    }
    // The application's interface need not be public.
    method.trySetAccessible();
    try {
      return method.invoke(function, arguments);
    } catch (InvocationTargetException e) {
      throw Objects.requireNonNullElse(e.getCause(), e);
    }
  }
}
