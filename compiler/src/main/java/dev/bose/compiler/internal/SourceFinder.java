package dev.bose.compiler.internal;

import dev.bose.compiler.internal.markdown.MarkdownPages;
import dev.bose.compiler.internal.source.JavaFile;
import dev.bose.compiler.internal.source.MappedText;
import dev.bose.compiler.internal.source.Output;
import dev.bose.compiler.internal.source.Problem;
import dev.bose.compiler.internal.source.Problems;
import dev.bose.compiler.internal.source.Source;
import dev.bose.compiler.internal.source.SourceReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Finds and reads the Java and Markdown files of a build. */
final class SourceFinder {
  private SourceFinder() {}

  /** The files in a fixed order, so that the same sources give the same bytes. */
  static List<JavaFile> read(BuildOptions options, Problems problems, Output output)
      throws IOException {
    List<JavaFile> files = new ArrayList<>();
    for (Path root : options.sourceRoots()) {
      for (Path file : list(root)) {
        String name = root.relativize(file).toString().replace(File.separatorChar, '/');
        boolean markdown =
            ("/" + name).contains("/pages/") && name.toLowerCase(Locale.ROOT).endsWith(".md");
        if (markdown || name.endsWith(".java")) {
          try {
            Source source = SourceReader.read(file, shown(file, options), name, options.encoding());
            if (name.equals("module-info.java")) {
              // The analysis runs on the class path, where a module's declaration has no place.
              output.java(name, source.text());
            } else {
              files.add(
                  markdown
                      ? MarkdownPages.toJava(source)
                      : new JavaFile(name, MappedText.of(source)));
            }
          } catch (Problem problem) {
            problems.add(problem);
          }
        }
      }
    }
    files.sort(Comparator.comparing(JavaFile::path));
    return files;
  }

  private static List<Path> list(Path root) throws IOException {
    if (!Files.isDirectory(root)) {
      return List.of();
    }
    try (Stream<Path> all = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
      // Editors and macOS leave hidden twins, such as .#Index.java and ._Index.java.
      return all.filter(
              file -> Files.isRegularFile(file) && !file.getFileName().toString().startsWith("."))
          .toList();
    }
  }

  private static Path shown(Path file, BuildOptions options) {
    Path project = options.projectDirectory().toAbsolutePath();
    return file.toAbsolutePath().startsWith(project)
        ? project.relativize(file.toAbsolutePath())
        : file;
  }
}
