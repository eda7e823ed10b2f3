package dev.bose.compiler.internal;

import dev.bose.compiler.internal.source.Output;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Puts a build's files on disk. It touches only those that changed, and deletes only those that an
 * earlier build listed as its own.
 */
final class OutputWriter {
  private final Folder<String> java;
  private final Folder<byte[]> resources;

  OutputWriter(BuildOptions options) {
    // Both lists lie with the Java, since all that is among the resources gets packaged.
    Path lists = options.javaOutput();
    java =
        new Folder<>(
            options.javaOutput(),
            lists.resolve(".java-files"),
            text -> text.getBytes(StandardCharsets.UTF_8));
    resources =
        new Folder<>(options.resourceOutput(), lists.resolve(".resource-files"), bytes -> bytes);
  }

  void write(Output output) throws IOException {
    java.sync(output.javaFiles());
    resources.sync(output.resources());
  }

  private static final class Folder<T> {
    private final Path root;
    private final Path list;
    private final Function<T, byte[]> bytes;

    /** What the last call wrote, which spares reading it back. */
    private Map<String, T> written = Map.of();

    Folder(Path root, Path list, Function<T, byte[]> bytes) {
      this.root = root;
      this.list = list;
      this.bytes = bytes;
    }

    void sync(Map<String, T> files) throws IOException {
      boolean listed = Files.exists(list);
      Map<String, T> known = listed ? written : Map.of();
      written = Map.of();
      for (String old : listed ? Files.readAllLines(list) : List.<String>of()) {
        if (!files.containsKey(old) && !old.isEmpty()) {
          Files.deleteIfExists(root.resolve(old));
        }
      }
      update(list, String.join("\n", files.keySet()).getBytes(StandardCharsets.UTF_8));
      for (Map.Entry<String, T> file : files.entrySet()) {
        if (!file.getValue().equals(known.get(file.getKey()))) {
          update(root.resolve(file.getKey()), bytes.apply(file.getValue()));
        }
      }
      written = new HashMap<>(files);
    }

    private static void update(Path file, byte[] content) throws IOException {
      if (!Files.exists(file) || !Arrays.equals(Files.readAllBytes(file), content)) {
        Files.createDirectories(file.getParent());
        Files.write(file, content);
      }
    }
  }
}
