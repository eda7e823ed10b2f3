package dev.bose.server.internal.mount;

import dev.bose.server.internal.Exchange;
import dev.bose.server.internal.Site;
import dev.bose.server.internal.Visit;
import dev.bose.server.internal.action.ActionPost;
import dev.bose.server.internal.action.Host;
import dev.bose.server.internal.files.Assets;
import dev.bose.server.internal.files.StoredFile;
import dev.bose.server.internal.live.Hub;
import dev.bose.server.internal.route.Match;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.servlet.DefaultTasks;
import io.javalin.http.servlet.JavalinServlet;
import io.javalin.http.servlet.JavalinServletContext;
import io.javalin.http.servlet.SubmitOrder;
import io.javalin.http.servlet.Task;
import io.javalin.http.servlet.TaskInitializer;
import io.javalin.router.Endpoint;
import io.javalin.router.EndpointNotFound;
import io.javalin.router.InternalRouter;
import io.javalin.router.ParsedEndpoint;
import io.javalin.security.Roles;
import io.javalin.security.RouteRole;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kotlin.Unit;
import kotlin.jvm.functions.Function2;
import org.jspecify.annotations.Nullable;

/**
 * Takes the requests that none of the app's own routes match. It wraps Javalin's request lifecycle,
 * where a wildcard route would hide the app's static files and clash with its own wildcards; and so
 * every handler of the app runs inside the request's scope.
 */
final class Dispatcher implements TaskInitializer<JavalinServletContext> {
  private static final List<HandlerType> RENDERING_METHODS =
      List.of(
          HandlerType.GET,
          HandlerType.POST,
          HandlerType.PUT,
          HandlerType.PATCH,
          HandlerType.DELETE);

  private final Site site;
  private final Hub hub;
  private final List<TaskInitializer<JavalinServletContext>> lifecycle;

  Dispatcher(Site site, Hub hub, List<TaskInitializer<JavalinServletContext>> lifecycle) {
    this.site = site;
    this.hub = hub;
    this.lifecycle = List.copyOf(lifecycle);
  }

  @Override
  public void createTasks(
      Function2<? super SubmitOrder, ? super Task, Unit> submit,
      JavalinServlet servlet,
      JavalinServletContext context,
      String path) {
    Exchange exchange = Exchange.begin(site, context, path, Host::new);
    exchange.scope().attach(Hub.class, hub);
    Function2<SubmitOrder, Task, Unit> scoped =
        (order, task) ->
            submit.invoke(order, wrap(task, () -> exchange.scope().run(task.getHandler()::handle)));
    InternalRouter javalin = servlet.getRouter();
    boolean action = ActionPost.matches(context);
    Runnable answer =
        action ? action(exchange, context, javalin) : find(exchange, context, javalin);
    for (TaskInitializer<JavalinServletContext> stage : lifecycle) {
      boolean http = stage.equals(DefaultTasks.INSTANCE.getHTTP());
      if (answer == null) {
        stage.createTasks(http ? orNotFound(scoped, exchange) : scoped, servlet, context, path);
      } else if (http) {
        scoped.invoke(SubmitOrder.LAST, task(true, answer));
      } else if (stage.equals(DefaultTasks.INSTANCE.getBEFORE_MATCHED())) {
        submitAll(scoped, javalin, HandlerType.BEFORE_MATCHED, context, path);
      } else if (stage.equals(DefaultTasks.INSTANCE.getAFTER_MATCHED())) {
        submitAll(scoped, javalin, HandlerType.AFTER_MATCHED, context, path);
      } else {
        stage.createTasks(scoped, servlet, context, path);
      }
    }
    if (!site.basePath().prefix().isEmpty()) {
      submit.invoke(SubmitOrder.LAST, task(false, () -> prefixLocation(context)));
    }
    if (action) {
      submit.invoke(SubmitOrder.LAST, task(false, () -> ActionPost.finish(exchange)));
    }
  }

  private static boolean isAppRoute(InternalRouter javalin, HandlerType method, String path) {
    return javalin.hasHttpHandlerEntry(method, path)
        || (method.equals(HandlerType.HEAD) && javalin.hasHttpHandlerEntry(HandlerType.GET, path));
  }

  /** A public file comes after a page of exactly that path, and before one with parameters. */
  private @Nullable Runnable find(
      Exchange exchange, JavalinServletContext context, InternalRouter javalin) {
    String path = exchange.path();
    if (isAppRoute(javalin, context.method(), path)) {
      return null;
    }
    boolean reading = exchange.isReading();
    if (reading && path.startsWith(Assets.PREFIX)) {
      return () -> site.assets().send(context, path);
    }
    Match match = site.router().page(path);
    if (reading && (match == null || !match.values().isEmpty())) {
      StoredFile file = site.publicFiles().find(path);
      if (file != null) {
        return () -> site.publicFiles().send(context, file);
      }
    }
    if (match == null || context.method().equals(HandlerType.OPTIONS)) {
      return null;
    }
    return () -> Visit.serve(exchange, match);
  }

  /** An action may have been rendered by one of the app's own routes, whose roles then apply. */
  private static Runnable action(
      Exchange exchange, JavalinServletContext context, InternalRouter javalin) {
    Set<RouteRole> roles = new HashSet<>();
    for (HandlerType method : RENDERING_METHODS) {
      ParsedEndpoint route = javalin.findFirstHttpHandlerEntry(method, exchange.path());
      Roles declared = route == null ? null : route.endpoint.metadata(Roles.class);
      if (declared != null && roles.isEmpty()) {
        roles.addAll(declared.getRoles());
      }
    }
    context.setRouteRoles$javalin(roles);
    return () -> {
      // Javalin's redirect needs an endpoint, and there may be no page here to supply one.
      context.update(new Endpoint(HandlerType.POST, "*", unused -> {}), Map.of());
      ActionPost.serve(exchange);
    };
  }

  /** Javalin runs these only for its own routes, yet apps keep their access checks in them. */
  private static void submitAll(
      Function2<SubmitOrder, Task, Unit> submit,
      InternalRouter javalin,
      HandlerType type,
      JavalinServletContext context,
      String path) {
    for (ParsedEndpoint entry : javalin.findHttpHandlerEntries(type, path)) {
      boolean before = type.equals(HandlerType.BEFORE_MATCHED);
      submit.invoke(SubmitOrder.LAST, task(before, () -> entry.handle(context, path)));
    }
  }

  private static Function2<SubmitOrder, Task, Unit> orNotFound(
      Function2<SubmitOrder, Task, Unit> submit, Exchange exchange) {
    return (order, task) -> submit.invoke(order, wrap(task, () -> runOrNotFound(task, exchange)));
  }

  private static void runOrNotFound(Task task, Exchange exchange) {
    try {
      task.getHandler().handle();
    } catch (EndpointNotFound unmatched) {
      String accept = exchange.header("Accept");
      boolean ownPage = !exchange.site().router().notFound(exchange.path()).isEmpty();
      if (!accept.contains("text/html") && (!ownPage || accept.contains("json"))) {
        throw unmatched;
      }
      Visit.notFound(exchange);
    }
  }

  private void prefixLocation(Context context) {
    String location = context.res().getHeader("Location");
    if (location != null && !context.res().isCommitted()) {
      context.header("Location", site.basePath().apply(location));
    }
  }

  private static Task wrap(Task task, Runnable work) {
    return task(task.getSkipOnExceptionAndRedirect(), work);
  }

  private static Task task(boolean skippable, Runnable work) {
    return new Task(
        skippable,
        () -> {
          work.run();
          return Unit.INSTANCE;
        });
  }
}
