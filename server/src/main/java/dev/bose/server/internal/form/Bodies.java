package dev.bose.server.internal.form;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.bose.internal.action.Limits;
import dev.bose.server.internal.Exchange;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;

/** Reads request bodies within the limits. */
public final class Bodies {
  // Names are not pooled, or requests could fill the pool.
  private static final JsonFactory JSON =
      JsonFactory.builder().disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES).build();

  private static final int MIN_DISCARDED = 64 * 1024;

  private Bodies() {}

  /** The body as text. Javalin keeps it, so the app's own handlers can read it too. */
  public static String text(Exchange exchange) {
    Context context = exchange.context();
    long limit = exchange.site().settings().maxBodySize;
    if (context.req().getContentLengthLong() > limit) {
      throw Refusal.tooLarge(limit);
    }
    try {
      return utf8(context.bodyAsBytes());
    } catch (HttpResponseException overLimit) {
      throw Refusal.tooLarge(limit);
    }
  }

  /** Decodes strictly, since a replacement character would quietly change what was sent. */
  public static String utf8(byte[] bytes) {
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      throw Refusal.malformed("it is not UTF-8");
    }
  }

  /**
   * Reads what is left of a modest body, and says whether that was all. Closing a connection with
   * input unread resets it, and the client may then never see why it was refused.
   */
  public static boolean discard(Exchange exchange) {
    HttpServletRequest request = exchange.context().req();
    long limit = exchange.site().settings().maxBodySize;
    if (request.getContentLengthLong() > limit && exchange.context().statusCode() == 413) {
      return false;
    }
    try {
      ServletInputStream in = request.getInputStream();
      if (!in.isFinished()) {
        in.skipNBytes(Math.max(limit, MIN_DISCARDED));
      }
      return in.isFinished();
    } catch (EOFException end) {
      return true;
    } catch (IOException | RuntimeException unreadable) {
      return false;
    }
  }

  /** Refuses text that is not one JSON value within the limits, without building the value. */
  public static void checkJson(String json, Limits limits) {
    try (JsonParser parser = JSON.createParser(json)) {
      int values = 0;
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        int depth = parser.getParsingContext().getNestingDepth();
        if (depth > limits.depth()) {
          throw Refusal.malformed("it nests deeper than " + limits.depth());
        }
        if (token.isNumeric() && parser.getTextLength() > limits.numberLength()) {
          throw Refusal.malformed("a number is longer than " + limits.numberLength());
        }
        values += depth == 0 ? 1 : 0;
      }
      if (values != 1) {
        throw Refusal.malformed("it is not one JSON value");
      }
    } catch (IOException e) {
      throw Refusal.malformed("it is not JSON");
    }
  }
}
