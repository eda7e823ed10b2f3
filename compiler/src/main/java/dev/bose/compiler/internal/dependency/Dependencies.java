package dev.bose.compiler.internal.dependency;

import dev.bose.compiler.internal.markdown.MarkdownPages;
import dev.bose.compiler.internal.source.JavaFile;
import dev.bose.compiler.internal.source.MappedText;
import dev.bose.compiler.internal.source.Problem;
import dev.bose.compiler.internal.source.Problems;
import dev.bose.compiler.internal.source.Source;
import dev.bose.compiler.internal.source.Span;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The sources that a class path carries, and which of them an app's build takes in. */
public final class Dependencies {
  private static final Pattern DECLARED =
      Pattern.compile("\\b(?:class|interface|enum|record)\\s+(?=(\\p{javaJavaIdentifierPart}+))");

  private final SortedMap<String, JavaFile> files = new TreeMap<>();
  private final Map<String, List<String>> pathsByType = new HashMap<>();

  /** Those that do not compile here. The build knows only their classes, as of any other jar. */
  private final Set<String> unusable = new HashSet<>();

  private final List<Problem> refused = new ArrayList<>();

  /** Of several files with one name the first wins, as its class does. */
  public Dependencies(List<Path> classPath) throws IOException {
    for (Path element : classPath) {
      try {
        CarriedSources.read(element).forEach(this::add);
      } catch (Problem problem) {
        refused.add(problem);
      }
    }
  }

  private void add(Source source) {
    JavaFile file =
        source.name().endsWith(".java")
            ? new JavaFile(source.name(), MappedText.of(source))
            : MarkdownPages.toJava(source);
    if (files.putIfAbsent(file.path(), file) == null) {
      DECLARED
          .matcher(source.text())
          .results()
          .forEach(
              type ->
                  pathsByType
                      .computeIfAbsent(type.group(1), unused -> new ArrayList<>())
                      .add(file.path()));
    }
  }

  /** Reports the libraries that cannot be used at all. */
  public void check(Problems problems) {
    refused.forEach(problems::add);
  }

  /** The libraries' pages, and all that they or the {@code own} files may use, judged by words. */
  public List<JavaFile> usedBy(List<JavaFile> own) {
    if (files.isEmpty()) {
      return List.of();
    }
    Set<String> hidden = own.stream().map(JavaFile::path).collect(Collectors.toSet());
    Set<String> reached = new HashSet<>(hidden);
    Deque<JavaFile> unread = new ArrayDeque<>(own);
    files.values().stream()
        .filter(file -> file.text().source().isUnderPages() && reached.add(file.path()))
        .forEach(unread::add);
    while (!unread.isEmpty()) {
      JavaFile user = unread.remove();
      String text = user.content();
      for (String word : user.words()) {
        for (String path : pathsByType.getOrDefault(word, List.of())) {
          if (text.contains(packageOf(path)) && reached.add(path)) {
            unread.add(Objects.requireNonNull(files.get(path)));
          }
        }
      }
    }
    reached.removeAll(hidden);
    reached.removeAll(unusable);
    return files.values().stream().filter(file -> reached.contains(file.path())).toList();
  }

  private static String packageOf(String path) {
    return path.substring(0, Math.max(0, path.lastIndexOf('/'))).replace('/', '.');
  }

  /**
   * Gets round the {@code errors} that lie in carried files, which may use what only their own
   * build had. Says whether there were any.
   */
  public boolean avoid(List<Problem> errors) throws IOException {
    Map<Source, List<Span>> bySource =
        errors.stream().map(Problem::span).collect(Collectors.groupingBy(Span::source));
    boolean any = false;
    for (Map.Entry<String, JavaFile> file : files.entrySet()) {
      List<Span> spans = bySource.get(file.getValue().text().source());
      if (spans != null) {
        any = true;
        JavaFile mended = MissingAnnotations.remove(file.getValue(), spans);
        if (mended == null) {
          unusable.add(file.getKey());
        } else {
          file.setValue(mended);
        }
      }
    }
    return any;
  }

  /** Leaves every carried file out from now on. */
  public void avoidAll() {
    unusable.addAll(files.keySet());
  }
}
