package dev.bose.compiler.internal.library;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The handwritten JavaScript that the runtime artifact carries. */
public final class BrowserSources {
  private static final String ROOT = "dev/bose/browser";

  private static @Nullable SortedMap<String, String> cached;

  private BrowserSources() {}

  /** The text of each file, by its path below the root, like {@code java/lang/String.js}. */
  public static synchronized SortedMap<String, String> load() {
    if (cached == null) {
      cached = Collections.unmodifiableSortedMap(readClassPath());
    }
    return cached;
  }

  private static SortedMap<String, String> readClassPath() {
    var sources = new TreeMap<String, String>();
    try {
      for (URL root : Collections.list(BrowserSources.class.getClassLoader().getResources(ROOT))) {
        if (root.openConnection() instanceof JarURLConnection jar) {
          try (FileSystem files = FileSystems.newFileSystem(Path.of(jar.getJarFileURL().toURI()))) {
            readFolder(files.getPath(ROOT), sources);
          }
        } else {
          readFolder(Path.of(root.toURI()), sources);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + ROOT + " from the class path", e);
    } catch (URISyntaxException e) {
      throw new IllegalStateException("Cannot locate " + ROOT + " on the class path", e);
    }
    if (sources.isEmpty()) {
      throw new IllegalStateException("bose-runtime is missing from the compiler's class path");
    }
    return sources;
  }

  private static void readFolder(Path root, SortedMap<String, String> sources) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".js")).toList()) {
        // A checkout with CRLF must give the same chunks as one without.
        sources.putIfAbsent(
            root.relativize(file).toString().replace('\\', '/'),
            Files.readString(file).replace("\r\n", "\n"));
      }
    }
  }
}
