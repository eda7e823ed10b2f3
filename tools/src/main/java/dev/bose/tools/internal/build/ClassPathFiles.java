package dev.bose.tools.internal.build;

import dev.bose.tools.internal.Folders;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Reads the files of a class path, from folders and jars alike. */
public final class ClassPathFiles {
  private ClassPathFiles() {}

  /** Receives one file. */
  public interface Visitor {
    void visit(String name, byte[] content) throws IOException;
  }

  /** Visits the wanted files in class path order, so a name can come up more than once. */
  public static void read(List<Path> classPath, Predicate<String> wanted, Visitor visitor)
      throws IOException {
    for (Path element : classPath) {
      if (Files.isDirectory(element)) {
        for (Map.Entry<String, Path> file : Folders.list(element).entrySet()) {
          if (wanted.test(file.getKey())) {
            visitor.visit(file.getKey(), Files.readAllBytes(file.getValue()));
          }
        }
      } else if (element.toString().matches("(?i).*\\.(jar|zip)")) {
        readJar(element, wanted, visitor);
      }
    }
  }

  private static void readJar(Path jar, Predicate<String> wanted, Visitor visitor)
      throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : zip.stream().toList()) {
        if (!entry.isDirectory() && wanted.test(entry.getName())) {
          try (InputStream in = zip.getInputStream(entry)) {
            visitor.visit(entry.getName(), in.readAllBytes());
          }
        }
      }
    }
  }
}
