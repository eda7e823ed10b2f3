package dev.bose.internal.loader;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.ref.WeakReference;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The loader's functions: minified if a production build has left them on the application's class
 * path, otherwise as they are written.
 */
final class Pieces {
  private static final String MINIFIED = "META-INF/bose/loader/";
  private static final String SOURCES = "dev/bose/browser/loader/";

  /** A bound on memory; an app has about as many loaders as it has kinds of page. */
  private static final int MAX_SCRIPTS = 1024;

  private static volatile @Nullable Pieces latest;

  // Weak, because a development server drops the application's class loader at every reload.
  private final WeakReference<ClassLoader> application;
  private final Map<String, String> functions = new ConcurrentHashMap<>();

  private final Map<Object, byte[]> scripts = new ConcurrentHashMap<>();

  private Pieces(ClassLoader application) {
    this.application = new WeakReference<>(application);
  }

  static Pieces current() {
    ClassLoader application =
        Objects.requireNonNullElse(
            Thread.currentThread().getContextClassLoader(), Pieces.class.getClassLoader());
    Pieces pieces = latest;
    if (pieces == null || !pieces.application.refersTo(application)) {
      pieces = new Pieces(application);
      latest = pieces;
    }
    return pieces;
  }

  /** The loader for pages with these needs, assembled once. */
  byte[] script(Object needs, Supplier<String> assemble) {
    if (scripts.size() > MAX_SCRIPTS) {
      scripts.clear();
    }
    return scripts.computeIfAbsent(
        needs, unused -> assemble.get().getBytes(StandardCharsets.UTF_8));
  }

  /** Adds a call of the named piece to the script. */
  void call(StringBuilder script, String name, String arguments) {
    script
        .append(script.isEmpty() ? "(" : ";(")
        .append(functions.computeIfAbsent(name, this::load));
    script.append(")(").append(arguments).append(')');
  }

  private String load(String name) {
    for (ClassLoader loader :
        new ClassLoader[] {application.get(), Pieces.class.getClassLoader()}) {
      String minified = loader == null ? null : read(loader, MINIFIED + name + ".js");
      if (minified != null) {
        return minified;
      }
    }
    String source = read(Pieces.class.getClassLoader(), SOURCES + name + ".js");
    Objects.requireNonNull(source, () -> "bose-runtime lacks " + SOURCES + name + ".js");
    // The HTML parser turns CRLF into LF, after which a policy's hash would no longer match.
    return source
        .substring(source.indexOf("export function") + "export ".length())
        .replace("\r\n", "\n")
        .strip();
  }

  private static @Nullable String read(ClassLoader loader, String path) {
    try (InputStream in = loader.getResourceAsStream(path)) {
      return in == null ? null : new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + path, e);
    }
  }
}
