package dev.bose.server.internal.files;

import dev.bose.server.internal.route.UrlPath;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Serves the class path's {@code public} folder as it is. */
public final class PublicFiles {
  private static final Pattern RANGE = Pattern.compile("bytes=(\\d{1,18})?-(\\d{1,18})?");

  private final ClassPathFolder folder;

  public PublicFiles(ClassLoader loader) {
    folder = new ClassPathFolder(loader, "public/");
  }

  /** The file at a request's path, or the {@code index.html} of the folder there. */
  public @Nullable StoredFile find(String path) {
    UrlPath parsed = UrlPath.parse(path);
    if (parsed == null || parsed.decoded().stream().anyMatch(PublicFiles::isHidden)) {
      return null;
    }
    String name = String.join("/", parsed.decoded());
    StoredFile file = name.isEmpty() ? null : folder.find(name);
    return file != null ? file : folder.find(name.isEmpty() ? "index.html" : name + "/index.html");
  }

  private static boolean isHidden(String segment) {
    return (segment.startsWith(".") && !segment.equals(".well-known"))
        || segment.contains("/")
        || segment.contains("\\");
  }

  public void send(Context context, StoredFile file) {
    context.contentType(MediaTypes.of(file.name()));
    context.header("X-Content-Type-Options", "nosniff").header("Accept-Ranges", "bytes");
    context.res().addHeader("Vary", "Accept-Encoding");
    if (!context.res().containsHeader("Cache-Control")) {
      context.header("Cache-Control", "no-cache");
    }
    if (Validators.notModified(context, file.tag())) {
      return;
    }
    Matcher range = RANGE.matcher(Objects.requireNonNullElse(context.header("Range"), ""));
    String condition = context.header("If-Range");
    try {
      if (range.matches() && (condition == null || condition.equals(file.tag()))) {
        sendRange(context, file, range.group(1), range.group(2));
      } else {
        context.res().setContentLengthLong(file.size());
        context.result(file.content().open());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Browsers need ranges to seek in audio and video, and Safari to play them at all. */
  private static void sendRange(
      Context context, StoredFile file, @Nullable String from, @Nullable String to)
      throws IOException {
    long size = file.size();
    long given = to == null ? size : Long.parseLong(to);
    long first = from == null ? Math.max(0, size - given) : Long.parseLong(from);
    long last = from == null ? size - 1 : Math.min(given, size - 1);
    if (first > last) {
      context.status(HttpStatus.RANGE_NOT_SATISFIABLE).header("Content-Range", "bytes */" + size);
      return;
    }
    context.status(HttpStatus.PARTIAL_CONTENT).disableCompression();
    context.header("Content-Range", "bytes " + first + "-" + last + "/" + size);
    context.res().setContentLengthLong(last - first + 1);
    InputStream in = file.content().open();
    context.result(new LimitedInput(in, last - first + 1));
    in.skipNBytes(first);
  }
}
