package dev.bose.compiler.internal.source;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** Java files as javac sees them, with the way back from a tree to the author's text. */
public final class Program implements AutoCloseable {
  private final Map<URI, JavaFile> files = new HashMap<>();
  private final List<CompilationUnitTree> units = new ArrayList<>();
  private final @Nullable Javac owned;
  private final JavacTask task;
  private @Nullable Trees trees;
  private @Nullable Set<String> identifiers;

  private Program(List<JavaFile> sources, Javac javac, boolean ownsJavac, Problems problems) {
    sources.forEach(file -> files.put(file.toUri(), file));
    owned = ownsJavac ? javac : null;
    task = javac.task(sources, diagnostic -> report(diagnostic, sources.get(0), problems));
    try {
      task.parse().forEach(units::add);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Program(Program whole) {
    files.putAll(whole.files);
    owned = null;
    task = whole.task;
  }

  /** A view with the units of the app's own files alone. */
  public Program withoutCarried() {
    Program own = new Program(this);
    units.stream().filter(unit -> !file(unit).text().source().isCarried()).forEach(own.units::add);
    return own;
  }

  /** Parses {@code sources}, of which there is at least one. The trees have no types. */
  public static Program parse(List<JavaFile> sources, List<String> options, Problems problems) {
    return new Program(sources, Javac.forSyntax(options), true, problems);
  }

  /** Parses and types {@code sources}. The trees are whole only if no problem was added. */
  public static Program analyze(List<JavaFile> sources, List<String> options, Problems problems) {
    return new Program(sources, new Javac(options), true, problems).typed(problems);
  }

  /** The same, with a javac that outlives the program. */
  public static Program analyze(List<JavaFile> sources, Javac javac, Problems problems) {
    return new Program(sources, javac, false, problems).typed(problems);
  }

  private Program typed(Problems problems) {
    try {
      if (problems.isEmpty()) {
        task.analyze();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return this;
  }

  private void report(
      Diagnostic<? extends JavaFileObject> diagnostic, JavaFile fallback, Problems problems) {
    if (diagnostic.getKind() != Diagnostic.Kind.ERROR) {
      return;
    }
    JavaFile file =
        diagnostic.getSource() == null ? null : files.get(diagnostic.getSource().toUri());
    Span span =
        file == null
            ? fallback.text().span(0, 0)
            : file.text()
                .span((int) diagnostic.getStartPosition(), (int) diagnostic.getEndPosition());
    problems.add(new Problem(ErrorCode.JAVA, span, diagnostic.getMessage(Locale.ROOT)));
  }

  public List<CompilationUnitTree> units() {
    return units;
  }

  /** The names in the code. A build of a part of an app adds those of the rest. */
  public Set<String> identifiers() {
    if (identifiers == null) {
      Set<String> names = new HashSet<>();
      new TreeScanner<@Nullable Void, @Nullable Void>() {
        @Override
        public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
          if (tree instanceof IdentifierTree name) {
            names.add(name.getName().toString());
          } else if (tree instanceof MemberSelectTree member) {
            names.add(member.getIdentifier().toString());
          }
          return super.scan(tree, null);
        }
      }.scan(units, null);
      identifiers = names;
    }
    return identifiers;
  }

  public Trees trees() {
    if (trees == null) {
      trees = Trees.instance(task);
    }
    return trees;
  }

  public Elements elements() {
    return task.getElements();
  }

  /** A class that must exist. Unless told the module, javac searches every one of them. */
  public TypeElement type(String name) {
    ModuleElement likely = elements().getModuleElement(name.startsWith("java.") ? "java.base" : "");
    TypeElement found = likely == null ? null : elements().getTypeElement(likely, name);
    return found != null ? found : Objects.requireNonNull(elements().getTypeElement(name), name);
  }

  public Types types() {
    return task.getTypes();
  }

  /** The file that a unit was parsed from. */
  public JavaFile file(CompilationUnitTree unit) {
    return Objects.requireNonNull(files.get(unit.getSourceFile().toUri()));
  }

  /** Where a tree starts in its {@link #file}; negative if javac made it up. */
  public int start(CompilationUnitTree unit, Tree tree) {
    return (int) trees().getSourcePositions().getStartPosition(unit, tree);
  }

  /** Where a tree ends in its {@link #file}; negative if javac made it up. */
  public int end(CompilationUnitTree unit, Tree tree) {
    return (int) trees().getSourcePositions().getEndPosition(unit, tree);
  }

  /** The author's text for a tree. */
  public Span span(TreePath path) {
    CompilationUnitTree unit = path.getCompilationUnit();
    return file(unit).text().span(start(unit, path.getLeaf()), end(unit, path.getLeaf()));
  }

  @Override
  public void close() throws IOException {
    if (owned != null) {
      owned.close();
    }
  }
}
