package dev.bose.compiler.internal.parse;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import dev.bose.compiler.internal.source.JavaFile;
import dev.bose.compiler.internal.source.MappedText;
import dev.bose.compiler.internal.source.Problems;
import dev.bose.compiler.internal.source.Program;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The templates of a build, read from its {@code html} calls. */
public final class Templates {
  private final Map<Integer, Template> byId = new HashMap<>();
  private final Problems problems;
  private int nextId;
  private boolean nested;

  public Templates(Problems problems) {
    this.problems = problems;
  }

  public Template get(int id) {
    return Objects.requireNonNull(byId.get(id));
  }

  /** The files with each template turned into Java that javac can type. */
  public List<JavaFile> expand(List<JavaFile> sources, List<String> options) throws IOException {
    List<JavaFile> files = sources;
    // A template inside another's hole comes to light only once that hole is Java.
    do {
      nested = false;
      try (Program program = Program.parse(files, options, problems)) {
        if (!problems.isEmpty()) {
          break;
        }
        Declarations declarations = new Declarations(program);
        files = program.units().stream().map(unit -> expand(program, unit, declarations)).toList();
      }
    } while (nested && problems.isEmpty());
    return files;
  }

  private JavaFile expand(Program program, CompilationUnitTree unit, Declarations declarations) {
    JavaFile file = program.file(unit);
    MappedText text = file.text();
    MappedText java = new MappedText(text.source());
    int done = 0;
    for (TreePath call : calls(unit)) {
      MappedText literal =
          new Literals(program, declarations)
              .read(
                  new TreePath(
                      call, ((MethodInvocationTree) call.getLeaf()).getArguments().get(0)));
      if (literal != null) {
        java.append(text, done, program.start(unit, call.getLeaf()));
        done = program.end(unit, call.getLeaf());
        Expressions expressions =
            new Expressions(declarations, call, literal.toString(), () -> nextId++);
        problems.attempt(
            () -> {
              Template template =
                  new Template(nextId++, read(literal, expressions), program.span(call));
              byId.put(template.id(), template);
              new ProbeWriter(java, expressions).write(template);
              nested |= literal.toString().matches("(?s).*\\bhtml\\s*\\(.*");
            });
      }
    }
    return done == 0 ? file : new JavaFile(file.path(), java.append(text, done, text.length()));
  }

  private static List<Node> read(MappedText literal, Expressions expressions) {
    List<Node> nodes =
        ImpliedElements.add(new MarkupReader(new Cursor(literal, expressions)).read());
    NestingCheck.check(nodes);
    return new Structure(expressions).shape(nodes);
  }

  private static List<TreePath> calls(CompilationUnitTree unit) {
    List<TreePath> calls = new ArrayList<>();
    new TreePathScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void visitMethodInvocation(
          MethodInvocationTree call, @Nullable Void unused) {
        if (call.getArguments().size() == 1 && Declarations.callsBose(getCurrentPath(), "html")) {
          calls.add(getCurrentPath());
          return null;
        }
        return super.visitMethodInvocation(call, null);
      }
    }.scan(unit, null);
    return calls;
  }
}
