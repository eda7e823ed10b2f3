package dev.bose.server.internal.form;

import dev.bose.server.internal.Exchange;
import dev.bose.server.internal.Settings;
import dev.bose.server.internal.route.UrlPath;
import io.javalin.http.Context;
import io.javalin.http.UploadedFile;
import jakarta.servlet.MultipartConfigElement;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collection;
import java.util.Locale;
import java.util.Objects;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;

/** Reads a form's body within the limits. */
public final class FormReader {
  /** A larger part goes to a temporary file, which Jetty deletes when the request ends. */
  private static final int PART_IN_MEMORY = 1024;

  private FormReader() {}

  public static Submission read(Exchange exchange) throws IOException {
    Settings settings = exchange.site().settings();
    String type = exchange.header("Content-Type").toLowerCase(Locale.ROOT);
    if (type.startsWith("application/x-www-form-urlencoded")) {
      return urlEncoded(Bodies.text(exchange), settings.limits.fields());
    }
    if (type.startsWith("multipart/form-data")) {
      return multipart(exchange.context(), settings);
    }
    throw Refusal.malformed("it is not a form");
  }

  /** Parses {@code a=1&b=2}. */
  public static Submission urlEncoded(String body, int maxFields) {
    String[] pairs = body.split("&", maxFields + 1);
    if (pairs.length > maxFields) {
      throw tooManyFields(maxFields);
    }
    Submission submission = new Submission();
    for (String pair : pairs) {
      String[] parts = pair.split("=", 2);
      submission.add(decode(parts[0]), parts.length == 2 ? decode(parts[1]) : "");
    }
    return submission;
  }

  private static String decode(String encoded) {
    String text = UrlPath.decode(encoded.replace('+', ' '));
    if (text == null) {
      throw Refusal.malformed("a field is not URL-encoded UTF-8");
    }
    return text;
  }

  private static Submission multipart(Context context, Settings settings) throws IOException {
    Collection<Part> parts = parts(context, settings);
    if (parts.size() > settings.limits.fields()) {
      throw tooManyFields(settings.limits.fields());
    }
    Submission submission = new Submission();
    long text = 0;
    for (Part part : parts) {
      String name = Objects.requireNonNullElse(part.getName(), "");
      String fileName = part.getSubmittedFileName();
      if (fileName == null) {
        text += part.getSize();
        if (text > settings.maxBodySize) {
          throw Refusal.tooLarge(settings.maxBodySize);
        }
        try (InputStream in = part.getInputStream()) {
          submission.add(name, Bodies.utf8(in.readAllBytes()));
        }
      } else if (!fileName.isEmpty() || part.getSize() > 0) {
        submission.add(name, new UploadedFile(new NamedPart(part)));
      }
    }
    return submission;
  }

  private static Collection<Part> parts(Context context, Settings settings) {
    HttpServletRequest request = context.req();
    long limit = settings.maxUploadSize;
    if (request.getContentLengthLong() > limit) {
      throw Refusal.tooLarge(limit);
    }
    request.setAttribute(
        ServletContextRequest.MULTIPART_CONFIG_ELEMENT,
        new MultipartConfigElement(
            System.getProperty("java.io.tmpdir"), limit, limit, PART_IN_MEMORY));
    try {
      return request.getParts();
    } catch (IOException | ServletException | RuntimeException e) {
      // Jetty gives the connection up after this, and does not tell the client.
      context.header("Connection", "close");
      // Jetty tells its reasons apart only by their wording.
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        String reason = String.valueOf(cause.getMessage());
        if (reason.contains("max length") || reason.contains("size exceeded")) {
          throw Refusal.tooLarge(reason.startsWith("Form") ? settings.maxBodySize : limit);
        } else if (reason.contains("too many")) {
          throw tooManyFields(settings.limits.fields());
        }
      }
      throw Refusal.malformed("its parts are incomplete or malformed");
    }
  }

  private static Refusal tooManyFields(int limit) {
    return Refusal.malformed("it has more than " + limit + " fields");
  }
}
