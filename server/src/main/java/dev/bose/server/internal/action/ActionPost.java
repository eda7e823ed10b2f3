package dev.bose.server.internal.action;

import dev.bose.ActionException;
import dev.bose.internal.ControlFlow;
import dev.bose.internal.action.ActionHost;
import dev.bose.internal.action.Limits;
import dev.bose.internal.action.ServerFunction;
import dev.bose.server.internal.Answered;
import dev.bose.server.internal.Exchange;
import dev.bose.server.internal.Failure;
import dev.bose.server.internal.PageNotFound;
import dev.bose.server.internal.Redirect;
import dev.bose.server.internal.Site;
import dev.bose.server.internal.Visit;
import dev.bose.server.internal.form.Bodies;
import dev.bose.server.internal.form.Constraints;
import dev.bose.server.internal.form.FormBinder;
import dev.bose.server.internal.form.FormReader;
import dev.bose.server.internal.form.Refusal;
import dev.bose.server.internal.form.Submission;
import dev.bose.server.internal.live.StreamRequest;
import dev.bose.server.internal.security.CrossSite;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import org.jspecify.annotations.Nullable;

/**
 * Answers a post to an action. The cheap refusals come first: the cross-site check, the guards, the
 * size, the token, and only then the argument.
 */
public final class ActionPost {
  private static final String STALE = "This page is out of date. Reload it and try again.";

  private final Exchange exchange;
  private final Context context;
  private final Visit visit;

  private ActionPost(Exchange exchange) {
    this.exchange = exchange;
    this.context = exchange.context();
    this.visit = new Visit(exchange);
  }

  /** Whether the request calls an action. */
  public static boolean matches(Context context) {
    return context.method().equals(HandlerType.POST) && Host.isMarked(context.queryString());
  }

  public static void serve(Exchange exchange) {
    new ActionPost(exchange).serve();
  }

  /** Runs after all of the app's handlers, any of which may have set a redirect. */
  public static void finish(Exchange exchange) {
    Context context = exchange.context();
    String location = context.res().getHeader("Location");
    if (isScripted(exchange) && context.statusCode() / 100 == 3 && location != null) {
      Replies.redirect(context, location);
    }
    // Jetty drops a connection whose request is partly unread, so the client must not reuse it.
    if (!Bodies.discard(exchange)) {
      context.header("Connection", "close");
    }
  }

  private static boolean isScripted(Exchange exchange) {
    return !exchange.header("Bose").isEmpty();
  }

  private void serve() {
    try {
      if (CrossSite.test(context, exchange.site().settings().trustedOrigins)) {
        throw new Refusal(HttpStatus.FORBIDDEN, "Posts from other sites are refused.");
      }
      visit.guardPath();
      if (exchange.header("Bose").equals("call")) {
        call();
      } else if (exchange.header("Bose").equals("live")) {
        follow();
      } else {
        submit();
      }
    } catch (Exception | StackOverflowError | AssertionError | LinkageError thrown) {
      fail(Failure.unwrap(thrown));
    }
  }

  private void call() throws Exception {
    String[] lines = Bodies.text(exchange).split("\n", 2);
    Token token = open(lines[0]);
    ServerFunction function = function(token);
    Object input = read(function, lines.length == 2 ? lines[1] : "null");
    exchange.actions().validate(input);
    Replies.result(context, function.writeResult(run(function, token, input)));
  }

  private void follow() throws Exception {
    StreamRequest request = StreamRequest.read(exchange, Bodies.text(exchange));
    if (request == null) {
      throw new Refusal(HttpStatus.GONE, STALE);
    }
    request.open();
  }

  private void submit() throws Exception {
    Submission form = FormReader.read(exchange);
    String sealed = form.text(ActionHost.MARK).stream().findFirst().orElse("");
    Token token = open(sealed);
    ServerFunction function = function(token);
    if (isScripted(exchange)) {
      Replies.result(context, function.writeResult(run(function, token, bind(function, form))));
      return;
    }
    PlainForm plain = new PlainForm(exchange, visit, token.id(), sealed);
    Object result;
    try {
      result = run(function, token, bind(function, form));
    } catch (Exception | StackOverflowError | AssertionError | LinkageError thrown) {
      if (Failure.unwrap(thrown) instanceof ControlFlow) {
        throw thrown;
      }
      plain.failed(exchange.actions().explain(thrown), form);
      return;
    }
    plain.succeeded(function, result);
  }

  private @Nullable Object bind(ServerFunction function, Submission form) {
    Site site = exchange.site();
    return FormBinder.bind(
        function.inputType(), form, site.settings().limits, Constraints.of(site));
  }

  private @Nullable Object run(ServerFunction function, Token token, @Nullable Object input)
      throws Exception {
    Object result = function.run(token.captures(), input);
    if (context.statusCode() / 100 == 3) {
      throw new Answered();
    }
    return result;
  }

  private @Nullable Object read(ServerFunction function, String json) {
    Limits limits = exchange.site().settings().limits;
    Bodies.checkJson(json, limits);
    try {
      return function.readInput(json, limits);
    } catch (IllegalArgumentException e) {
      throw Refusal.malformed("its argument is not of the action's type");
    }
  }

  private Token open(String text) {
    Token token = Token.open(exchange, text);
    if (token == null) {
      throw new Refusal(HttpStatus.FORBIDDEN, STALE);
    }
    return token;
  }

  private ServerFunction function(Token token) {
    ServerFunction function = Functions.of(exchange.site()).find(token.id());
    if (function == null) {
      throw new Refusal(HttpStatus.GONE, STALE);
    }
    return function;
  }

  private void fail(Throwable thrown) {
    if (thrown instanceof Redirect redirect) {
      redirect.send(context);
    } else if (thrown instanceof Refusal refusal) {
      refuse(refusal.status(), String.valueOf(refusal.getMessage()));
    } else if (!isScripted(exchange)) {
      visit.recover(thrown);
    } else if (thrown instanceof PageNotFound) {
      refuse(HttpStatus.NOT_FOUND, HttpStatus.NOT_FOUND.getMessage());
    } else if (thrown instanceof Answered) {
      if (context.statusCode() / 100 != 3 && !context.res().isCommitted()) {
        HttpStatus status = context.statusCode() < 300 ? HttpStatus.FORBIDDEN : context.status();
        refuse(status, status.getMessage());
      }
    } else {
      Replies.error(context, statusOf(thrown), exchange.actions().explain(thrown));
    }
  }

  private static HttpStatus statusOf(Throwable thrown) {
    if (thrown instanceof HttpResponseException response) {
      return HttpStatus.forStatus(response.getStatus());
    }
    return thrown instanceof ActionException
        ? HttpStatus.UNPROCESSABLE_CONTENT
        : HttpStatus.INTERNAL_SERVER_ERROR;
  }

  private void refuse(HttpStatus status, String message) {
    if (isScripted(exchange)) {
      Replies.error(context, status, new ActionException(message));
    } else {
      context.status(status).contentType("text/plain;charset=utf-8").result(message);
    }
  }
}
