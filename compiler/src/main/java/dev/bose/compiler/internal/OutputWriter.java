package dev.bose.compiler.internal;

import dev.bose.compiler.internal.source.Output;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Puts a build's files on disk. It touches only those that changed, and deletes only those that an
 * earlier build listed as its own.
 */
final class OutputWriter {
  private OutputWriter() {}

  static void write(Output output, BuildOptions options) throws IOException {
    Map<String, byte[]> java = new TreeMap<>();
    output
        .javaFiles()
        .forEach((path, text) -> java.put(path, text.getBytes(StandardCharsets.UTF_8)));
    // Both lists lie with the Java, since all that is among the resources gets packaged.
    sync(java, options.javaOutput(), options.javaOutput().resolve(".java-files"));
    sync(
        output.resources(),
        options.resourceOutput(),
        options.javaOutput().resolve(".resource-files"));
  }

  private static void sync(Map<String, byte[]> files, Path folder, Path list) throws IOException {
    for (String old : Files.exists(list) ? Files.readAllLines(list) : List.<String>of()) {
      if (!files.containsKey(old) && !old.isEmpty()) {
        Files.deleteIfExists(folder.resolve(old));
      }
    }
    update(list, String.join("\n", files.keySet()).getBytes(StandardCharsets.UTF_8));
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      update(folder.resolve(file.getKey()), file.getValue());
    }
  }

  private static void update(Path file, byte[] content) throws IOException {
    if (!Files.exists(file) || !Arrays.equals(Files.readAllBytes(file), content)) {
      Files.createDirectories(file.getParent());
      Files.write(file, content);
    }
  }
}
