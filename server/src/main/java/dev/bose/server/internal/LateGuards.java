package dev.bose.server.internal;

import dev.bose.internal.route.RouteFile;
import dev.bose.server.internal.route.Match;
import io.javalin.http.Context;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs a route's guards again for a request whose response has begun, as a stream's has. */
public final class LateGuards {
  private static final Logger LOG = LoggerFactory.getLogger("dev.bose");

  /** The methods of a context by which a guard answers. */
  private static final Set<String> ANSWERS =
      Set.of(
          "result",
          "redirect",
          "outputStream",
          "future",
          "writeJsonStream",
          "skipRemainingHandlers");

  private LateGuards() {}

  public static boolean exist(Exchange exchange) {
    return Visit.guarded(exchange).stream().anyMatch(match -> !match.route().guards().isEmpty());
  }

  /** The request as a guard is to see it now: nothing that the guard does reaches the response. */
  public static Exchange detach(Exchange exchange) {
    Context real = exchange.context();
    HttpServletResponse response =
        proxy(HttpServletResponse.class, (self, method, arguments) -> respond(method, arguments));
    return exchange.afresh(
        proxy(
            Context.class,
            (self, method, arguments) -> {
              if (method.isDefault()) {
                return InvocationHandler.invokeDefault(self, method, arguments);
              }
              if (ANSWERS.contains(method.getName())) {
                throw new Answered();
              }
              return method.getName().equals("res") ? response : method.invoke(real, arguments);
            }));
  }

  /** Whether every guard lets a {@linkplain #detach detached} request pass. */
  public static boolean pass(Exchange detached) {
    try {
      return detached.scope().call(() -> callAll(detached));
    } catch (Exception | StackOverflowError | AssertionError | LinkageError refusal) {
      // A guard that has failed, rather than refused, is logged when the page connects again.
      LOG.debug("A guard has ended a stream of {}", detached.path(), refusal);
      return false;
    }
  }

  private static boolean callAll(Exchange exchange) throws Exception {
    for (Match match : Visit.guarded(exchange)) {
      for (RouteFile guard : match.route().guards()) {
        if (Boolean.FALSE.equals(
            guard.method().body().call(new Invocation(exchange, match, null, null)))) {
          return false;
        }
      }
    }
    return true;
  }

  private static @Nullable Object respond(Method method, @Nullable Object[] arguments) {
    String name = method.getName();
    if (name.matches("send.*|getWriter|getOutputStream")
        || (name.equals("setStatus") && arguments[0] instanceof Integer status && status >= 300)) {
      throw new Answered();
    }
    Class<?> result = method.getReturnType();
    if (result == int.class) {
      return name.equals("getStatus") ? 200 : 0;
    }
    if (result == Collection.class) {
      return List.of();
    }
    return result == boolean.class ? false : null;
  }

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }
}
