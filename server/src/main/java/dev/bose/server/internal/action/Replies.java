package dev.bose.server.internal.action;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.bose.ActionException;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.stream.Collectors;

/** The JSON that answers a script. */
final class Replies {
  static final String TYPE = "application/json";

  private Replies() {}

  static void result(Context context, String json) {
    send(context, HttpStatus.OK, "{\"ok\":" + json + "}");
  }

  /** A script cannot read where a real redirect leads, nor should it post there. */
  static void redirect(Context context, String location) {
    context.res().setHeader("Location", null);
    send(context, HttpStatus.OK, "{\"redirect\":" + string(location) + "}");
  }

  static void error(Context context, HttpStatus status, ActionException error) {
    String fields =
        error.fields().entrySet().stream()
            .map(field -> string(field.getKey()) + ":" + string(field.getValue()))
            .collect(Collectors.joining(",", "{", "}"));
    String message = Objects.requireNonNullElse(error.getMessage(), status.getMessage());
    send(context, status, "{\"error\":" + string(message) + ",\"fields\":" + fields + "}");
  }

  private static void send(Context context, HttpStatus status, String json) {
    context.status(status).contentType(TYPE).header("Cache-Control", "no-store");
    context.header("X-Content-Type-Options", "nosniff");
    context.result(json.getBytes(StandardCharsets.UTF_8));
  }

  private static String string(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }
}
