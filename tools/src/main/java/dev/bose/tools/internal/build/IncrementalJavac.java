package dev.bose.tools.internal.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bose.compiler.internal.source.Javac;
import dev.bose.tools.internal.Failure;
import dev.bose.tools.internal.Folders;
import dev.bose.tools.internal.Project;
import java.io.Closeable;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/**
 * Compiles the generated Java in this process. Only files that changed are compiled, unless a
 * signature or a constant changed with them: then any file may be affected, and all are.
 */
public final class IncrementalJavac implements Closeable {
  private final Project project;
  private final Path java;
  private final Path classes;
  private final Path staging;
  private final List<String> options;

  /** Kept between compilations, since opening the jars takes longer than compiling a page. */
  private @Nullable StandardJavaFileManager files;

  private Map<String, FileTime> compiled = Map.of();
  private SortedMap<String, ClassFile> current = new TreeMap<>();

  public IncrementalJavac(Project project, Generator generator) {
    this.project = project;
    this.java = generator.java();
    this.classes = generator.output().resolve("classes");
    this.staging = generator.output().resolve("staging");
    List<String> all = new ArrayList<>(project.javacOptions());
    all.addAll(List.of("-g", "-nowarn", "-implicit:none"));
    this.options = generator.isForDevelopment() ? Javac.quick(all) : all;
  }

  /** The folder that {@link #compile} keeps up to date. */
  public Path classes() {
    return classes;
  }

  /**
   * Gives all the app's classes by name. If it fails, the classes stay as they were.
   *
   * @throws Failure with javac's errors
   */
  public SortedMap<String, ClassFile> compile() throws IOException {
    Map<String, FileTime> sources = new HashMap<>();
    for (Map.Entry<String, Path> file : Folders.list(java).entrySet()) {
      // These classes run on the class path, where a module's declaration has no place.
      if (file.getKey().endsWith(".java") && !file.getKey().equals("module-info.java")) {
        sources.put(file.getKey(), Files.getLastModifiedTime(file.getValue()));
      }
    }
    Set<String> changed = new HashSet<>(sources.keySet());
    changed.removeIf(name -> Objects.equals(sources.get(name), compiled.get(name)));
    boolean noneRemoved = !compiled.isEmpty() && sources.keySet().containsAll(compiled.keySet());
    if (!noneRemoved || !compileOnly(changed)) {
      SortedMap<String, ClassFile> made = javac(sources.keySet(), project.compilePath());
      Set<String> stale = new HashSet<>(Folders.list(classes).keySet());
      publish(stale);
      current = made;
    }
    compiled = sources;
    return current;
  }

  /** Compiles {@code changed} against the other classes, and says whether that was enough. */
  private boolean compileOnly(Set<String> changed) throws IOException {
    List<Path> classPath = new ArrayList<>(List.of(classes));
    classPath.addAll(project.compilePath());
    SortedMap<String, ClassFile> made = javac(changed, classPath);
    SortedMap<String, ClassFile> next = new TreeMap<>(current);
    Set<String> stale = new HashSet<>();
    for (ClassFile old : current.values()) {
      ClassFile fresh = made.get(old.name());
      if (fresh != null || changed.contains(old.source())) {
        if (!old.signatures().equals(fresh == null ? List.of() : fresh.signatures())) {
          return false;
        }
        next.remove(old.name());
        stale.add(old.name() + ".class");
      }
    }
    publish(stale);
    next.putAll(made);
    current = next;
    return true;
  }

  private SortedMap<String, ClassFile> javac(Collection<String> sources, List<Path> classPath)
      throws IOException {
    Folders.delete(staging);
    Path output = Files.createDirectories(staging.resolve("classes"));
    Path generated = Files.createDirectories(staging.resolve("generated"));
    if (sources.isEmpty()) {
      return new TreeMap<>();
    }
    if (files == null) {
      files = ToolProvider.getSystemJavaCompiler().getStandardFileManager(null, Locale.ROOT, UTF_8);
    }
    files.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath);
    files.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(output));
    files.setLocationFromPaths(StandardLocation.SOURCE_OUTPUT, List.of(generated));
    var units =
        files.getJavaFileObjectsFromPaths(sources.stream().sorted().map(java::resolve).toList());
    StringWriter messages = new StringWriter();
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    if (!javac.getTask(messages, files, null, options, null, units).call()) {
      throw new Failure(messages.toString());
    }
    return ClassFile.readAll(output);
  }

  /** Moves javac's output to the classes, and removes those of {@code stale} that it lacks. */
  private void publish(Set<String> stale) throws IOException {
    Files.createDirectories(classes);
    for (Map.Entry<String, Path> file : Folders.list(staging.resolve("classes")).entrySet()) {
      Path target = classes.resolve(file.getKey());
      Files.createDirectories(target.resolveSibling(""));
      // The running app loads classes lazily, and must never see half of one.
      Files.move(file.getValue(), target, StandardCopyOption.ATOMIC_MOVE);
      stale.remove(file.getKey());
    }
    for (String name : stale) {
      Folders.prune(classes, classes.resolve(name));
    }
  }

  @Override
  public void close() throws IOException {
    if (files != null) {
      files.close();
    }
  }
}
