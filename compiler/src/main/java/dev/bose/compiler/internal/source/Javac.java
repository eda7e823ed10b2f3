package dev.bose.compiler.internal.source;

import com.sun.source.util.JavacTask;
import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.tools.DiagnosticListener;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * The JDK's compiler with its options. It keeps the jars open from one task to the next, since
 * opening them takes longer than analysing a page.
 */
public final class Javac implements Closeable {
  private final JavaCompiler compiler;
  private final StandardJavaFileManager files;
  private final List<String> options;

  public Javac(List<String> options) {
    compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw new IllegalStateException("Bose needs a JDK to build, and this Java has no compiler.");
    }
    this.files = compiler.getStandardFileManager(null, Locale.ROOT, null);
    this.options = options;
  }

  /** One that only parses, and so needs nothing of {@code options} but the language level. */
  static Javac forSyntax(List<String> options) {
    List<String> syntax = new ArrayList<>(List.of("-proc:none", "-classpath", ""));
    for (String option : List.of("--release", "-source", "--source")) {
      int at = options.indexOf(option);
      if (at >= 0 && at + 1 < options.size()) {
        syntax.addAll(List.of("-source", options.get(at + 1)));
      }
      options.stream()
          .filter(joined -> joined.startsWith(option + "="))
          .forEach(joined -> syntax.addAll(List.of("-source", joined.replace(option + "=", ""))));
    }
    if (options.contains("--enable-preview")) {
      syntax.add("--enable-preview");
    }
    return new Javac(syntax);
  }

  /**
   * Options of the same meaning that start sooner. For {@code --release}, javac indexes the API of
   * every release anew in each task, even if the one asked for is its own.
   */
  public static List<String> quick(List<String> options) {
    List<String> quick = new ArrayList<>(options);
    int at = quick.indexOf("--release");
    String own = Integer.toString(Runtime.version().feature());
    if (at >= 0 && at + 1 < quick.size() && quick.get(at + 1).equals(own)) {
      quick.set(at, "-source");
    }
    return quick;
  }

  public List<String> options() {
    return options;
  }

  JavacTask task(List<JavaFile> sources, DiagnosticListener<JavaFileObject> listener) {
    return (JavacTask)
        compiler.getTask(Writer.nullWriter(), files, listener, options, null, sources);
  }

  @Override
  public void close() throws IOException {
    files.close();
  }
}
