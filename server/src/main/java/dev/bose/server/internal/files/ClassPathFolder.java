package dev.bose.server.internal.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.jspecify.annotations.Nullable;

/**
 * One folder, across the class path. Jars are indexed once; directories are consulted each time,
 * since their files change in development.
 */
final class ClassPathFolder {
  private final List<Function<String, @Nullable StoredFile>> roots = new ArrayList<>();

  /** Opens {@code folder}, which ends in a slash. */
  ClassPathFolder(ClassLoader loader, String folder) {
    try {
      for (URL url : Collections.list(loader.getResources(folder))) {
        if (url.getProtocol().equals("file")) {
          Path root = Path.of(url.toURI()).toRealPath();
          roots.add(name -> inDirectory(root, name));
        } else if (url.openConnection() instanceof JarURLConnection connection) {
          roots.add(index(connection)::get);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (URISyntaxException e) {
      throw new IllegalStateException("The class path has a malformed URL", e);
    }
  }

  /** The regular file at a relative path, from the first root that has it. */
  @Nullable StoredFile find(String name) {
    for (Function<String, @Nullable StoredFile> root : roots) {
      StoredFile file = root.apply(name);
      if (file != null) {
        return file;
      }
    }
    return null;
  }

  private static @Nullable StoredFile inDirectory(Path root, String name) {
    try {
      Path path = root.resolve(name);
      if (!path.toFile().isFile()) {
        return null;
      }
      Path real = path.toRealPath();
      if (!real.startsWith(root)) {
        return null;
      }
      BasicFileAttributes attributes = Files.readAttributes(real, BasicFileAttributes.class);
      long changed = attributes.lastModifiedTime().to(TimeUnit.MICROSECONDS);
      return new StoredFile(
          name,
          attributes.size(),
          Validators.tag(attributes.size(), changed),
          () -> Files.newInputStream(real));
    } catch (IOException | InvalidPathException absent) {
      return null;
    }
  }

  private static Map<String, StoredFile> index(JarURLConnection connection) throws IOException {
    // The JDK shares this JarFile among all connections, so it is not ours to close.
    JarFile jar = connection.getJarFile();
    String folder = connection.getEntryName();
    Map<String, StoredFile> files = new HashMap<>();
    for (JarEntry entry : Collections.list(jar.entries())) {
      if (!entry.isDirectory() && entry.getName().startsWith(folder)) {
        String name = entry.getName().substring(folder.length());
        // A reproducible jar gives every entry the same time, so the checksum tells builds apart.
        String tag = Validators.tag(entry.getSize(), entry.getCrc());
        files.put(
            name,
            new StoredFile(
                name, entry.getSize(), tag, () -> connection.getJarFile().getInputStream(entry)));
      }
    }
    return files;
  }
}
