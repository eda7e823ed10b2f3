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
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Finds and reads the Java and Markdown files of a build. */
final class SourceFinder {
  private final BuildOptions options;
  private Map<Path, JavaFile> known = Map.of();

  SourceFinder(BuildOptions options) {
    this.options = options;
  }

  /**
   * The files in a fixed order, so that the same sources give the same bytes. One that has not
   * changed since the last call is the same object.
   */
  List<JavaFile> read(Problems problems, Output output) throws IOException {
    Map<Path, JavaFile> found = new LinkedHashMap<>();
    for (Path root : options.sourceRoots()) {
      for (Path file : list(root)) {
        String name = root.relativize(file).toString().replace(File.separatorChar, '/');
        boolean markdown =
            Source.isUnderPages(name) && name.toLowerCase(Locale.ROOT).endsWith(".md");
        if (markdown || name.endsWith(".java")) {
          try {
            Source source = SourceReader.read(file, shown(file), name, options.encoding());
            if (name.equals("module-info.java")) {
              // The analysis runs on the class path, where a module's declaration has no place.
              output.java(name, source.text());
            } else {
              found.put(file, toJava(file, source));
            }
          } catch (Problem problem) {
            problems.add(problem);
          }
        }
      }
    }
    known = found;
    return found.values().stream().sorted(Comparator.comparing(JavaFile::path)).toList();
  }

  private JavaFile toJava(Path file, Source source) {
    JavaFile old = known.get(file);
    if (old != null && old.text().source().text().equals(source.text())) {
      return old;
    }
    return source.name().endsWith(".java")
        ? new JavaFile(source.name(), MappedText.of(source))
        : MarkdownPages.toJava(source);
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

  private Path shown(Path file) {
    Path project = options.projectDirectory().toAbsolutePath();
    return file.toAbsolutePath().startsWith(project)
        ? project.relativize(file.toAbsolutePath())
        : file;
  }
}
