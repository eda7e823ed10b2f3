package dev.bose.testkit.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.UUID;

/** What a post sends. */
public final class Body {
  final String type;
  final byte[] bytes;

  Body(String type, byte[] bytes) {
    this.type = type;
    this.bytes = bytes;
  }

  /** A form's names and values in turn, where a value is text or the {@link Path} of a file. */
  static Body multipart(Object[] fields) {
    String boundary = UUID.randomUUID().toString();
    var out = new ByteArrayOutputStream();
    for (int i = 0; i < fields.length; i += 2) {
      String head =
          "--" + boundary + "\r\nContent-Disposition: form-data; name=" + quoted(fields[i]);
      if (fields[i + 1] instanceof Path file) {
        String type = URLConnection.guessContentTypeFromName(file.toString());
        head += "; filename=" + quoted(file.getFileName()) + "\r\nContent-Type: ";
        head += Objects.requireNonNullElse(type, "application/octet-stream");
        out.writeBytes((head + "\r\n\r\n").getBytes(UTF_8));
        out.writeBytes(read(file));
      } else {
        out.writeBytes((head + "\r\n\r\n" + fields[i + 1]).getBytes(UTF_8));
      }
      out.writeBytes("\r\n".getBytes(UTF_8));
    }
    out.writeBytes(("--" + boundary + "--\r\n").getBytes(UTF_8));
    return new Body("multipart/form-data; boundary=" + boundary, out.toByteArray());
  }

  private static String quoted(Object name) {
    return '"' + name.toString().replace("\"", "%22").replace("\n", "%0A") + '"';
  }

  private static byte[] read(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
