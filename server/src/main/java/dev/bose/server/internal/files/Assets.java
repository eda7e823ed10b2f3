package dev.bose.server.internal.files;

import dev.bose.internal.render.Body;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Serves the compiler's chunks and style sheets, whose names change with their content. */
public final class Assets {
  public static final String PREFIX = "/_bose/";

  private static final Pattern NAME = Pattern.compile("[\\w-][\\w.-]*");
  private static final Pattern REFUSED = Pattern.compile("\\s*q\\s*=\\s*0(\\.0*)?\\s*");

  @SuppressWarnings("ArrayRecordComponent") // Never changed, and served without a copy.
  private record Asset(
      String type, String tag, byte[] plain, byte @Nullable [] brotli, byte @Nullable [] gzip) {}

  private final ClassPathFolder folder;

  /** Holds only files that exist, so requests cannot make it grow past the app's own size. */
  private final Map<String, Asset> loaded = new ConcurrentHashMap<>();

  public Assets(ClassLoader loader) {
    folder = new ClassPathFolder(loader, "META-INF/bose/assets/");
  }

  /** Answers a request whose path starts with {@link #PREFIX}. */
  public void send(Context context, String path) {
    String name = path.substring(PREFIX.length());
    // A source map, which only development has, keeps its script's name while its lines move.
    boolean lasting = !name.endsWith(".map");
    Asset asset = lasting ? loaded.computeIfAbsent(name, this::load) : load(name);
    if (asset == null) {
      // During a rolling deploy the next server may have the file, so no cache may keep this.
      context.status(HttpStatus.NOT_FOUND).header("Cache-Control", "no-store").result("Not found");
      return;
    }
    context.contentType(asset.type());
    context.header("Cache-Control", lasting ? "public, max-age=31536000, immutable" : "no-cache");
    context.header("X-Content-Type-Options", "nosniff");
    context.res().addHeader("Vary", "Accept-Encoding");
    if (Validators.notModified(context, asset.tag())) {
      return;
    }
    String accepted = Objects.requireNonNullElse(context.header("Accept-Encoding"), "");
    context.disableCompression();
    if (asset.brotli() != null && accepts(accepted, "br")) {
      context.header("Content-Encoding", "br").result(asset.brotli());
    } else if (asset.gzip() != null && accepts(accepted, "gzip")) {
      context.header("Content-Encoding", "gzip").result(asset.gzip());
    } else {
      context.result(asset.plain());
    }
  }

  private static boolean accepts(String header, String encoding) {
    for (String item : header.toLowerCase(Locale.ROOT).split(",", -1)) {
      String[] parts = item.split(";", 2);
      if (parts[0].strip().equals(encoding)) {
        return parts.length == 1 || !REFUSED.matcher(parts[1]).matches();
      }
    }
    return false;
  }

  private @Nullable Asset load(String name) {
    byte[] plain = NAME.matcher(name).matches() ? read(name) : null;
    return Optional.ofNullable(plain)
        .map(
            bytes ->
                new Asset(
                    MediaTypes.of(name),
                    Validators.tag(Body.of(bytes)),
                    bytes,
                    read(name + ".br"),
                    read(name + ".gz")))
        .orElse(null);
  }

  private byte @Nullable [] read(String name) {
    StoredFile file = folder.find(name);
    if (file == null) {
      return null;
    }
    try (InputStream in = file.content().open()) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
