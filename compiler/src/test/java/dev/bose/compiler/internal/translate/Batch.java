package dev.bose.compiler.internal.translate;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.bose.compiler.internal.link.Entry;
import dev.bose.compiler.internal.link.GraalPage;
import dev.bose.compiler.internal.link.LinkedEntry;
import dev.bose.compiler.internal.link.Linker;
import dev.bose.compiler.internal.link.Unit;
import dev.bose.compiler.internal.source.ErrorCode;
import dev.bose.compiler.internal.source.JavaFile;
import dev.bose.compiler.internal.source.MappedText;
import dev.bose.compiler.internal.source.Output;
import dev.bose.compiler.internal.source.Problem;
import dev.bose.compiler.internal.source.Problems;
import dev.bose.compiler.internal.source.Program;
import dev.bose.compiler.internal.source.Source;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Small Java programs, translated together and linked as for production. A program is a class with
 * a {@code main} method, which becomes a handler; what it prints is its result.
 */
final class Batch {
  static final List<String> OPTIONS =
      List.of("-proc:none", "-nowarn", "-classpath", System.getProperty("java.class.path"));

  final List<JavaFile> files = new ArrayList<>();
  final Map<String, Entry> entries = new TreeMap<>();
  final List<Unit> units;
  private final Problems problems = new Problems();
  private final Output output = new Output();
  private Map<String, LinkedEntry> linked;

  /** {@code sources} are by class name, and have no package: each gets one of its own. */
  Batch(Map<String, String> sources) {
    new TreeMap<>(sources).forEach((name, text) -> files.add(file(name, text)));
    try (Program program = Program.analyze(files, OPTIONS, problems)) {
      if (problems.list().stream().anyMatch(problem -> problem.code() == ErrorCode.JAVA)) {
        throw new AssertionError(describe(problems.list()));
      }
      var translator = new Translator(program, problems, Batch::print);
      program.units().forEach(unit -> addMain(translator, unit));
      units = translator.finish();
      entries.replaceAll((name, entry) -> translator.settled(entry));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String packageOf(String name) {
    return "p_" + name.toLowerCase(Locale.ROOT);
  }

  private static JavaFile file(String name, String text) {
    String printed =
        text.replace("\r\n", "\n")
            .replaceAll(
                "(?s)System\\.out\\.printf\\((.*?)\\);\n", "System.out.print(String.format($1));\n")
            .replace("System.out::println", "printed -> System.out.println(printed)");
    String path = packageOf(name) + "/" + name + ".java";
    var source =
        new Source(Path.of(name + ".java"), name, "package " + packageOf(name) + "; " + printed);
    return new JavaFile(path, MappedText.of(source));
  }

  private void addMain(Translator translator, CompilationUnitTree unit) {
    for (Tree declaration : unit.getTypeDecls()) {
      if (declaration instanceof ClassTree type) {
        for (Tree member : type.getMembers()) {
          if (member instanceof MethodTree main && main.getName().contentEquals("main")) {
            TreePath path = TreePath.getPath(unit, main);
            String name = type.getSimpleName().toString();
            TreePath body = new TreePath(path, main.getBody());
            entries.put(
                name,
                translator.entry(
                    name, Entry.Kind.HANDLER, path, scope -> scope.function(List.of(), body)));
          }
        }
      }
    }
  }

  private static String print(TreePath path, JsScope scope) {
    MethodInvocationTree call = (MethodInvocationTree) path.getLeaf();
    Tree name = call.getMethodSelect();
    if (!(name instanceof com.sun.source.tree.MemberSelectTree select)
        || !select.getIdentifier().toString().startsWith("print")
        || !select.getExpression().toString().equals("System.out")) {
      return null;
    }
    String end = select.getIdentifier().contentEquals("println") ? "\"\\n\"" : "\"\"";
    String text =
        call.getArguments().isEmpty()
            ? "\"\""
            : scope.shown(new TreePath(path, call.getArguments().get(0)));
    return "printed.push(stringOf(" + text + ")+" + end + ")";
  }

  List<Problem> problems(String name) {
    return problems.list().stream()
        .filter(problem -> problem.span().source().name().equals(name))
        .toList();
  }

  static String describe(List<Problem> problems) {
    return problems.stream().map(Problem::getMessage).collect(Collectors.joining("\n\n"));
  }

  LinkedEntry linked(String name) {
    if (linked == null) {
      boolean readable = Boolean.getBoolean("differential.readable");
      linked = Linker.link(List.copyOf(entries.values()), units, readable, output);
    }
    return Objects.requireNonNull(linked.get(name), name + " has no main method");
  }

  String chunk(String name) {
    return GraalPage.text(output, "chunk_" + linked(name).id() + ".js");
  }

  /**
   * A JavaScript expression that runs a program in a page of its own, and gives what it printed.
   */
  String script(String name) {
    var script = new StringBuilder("(()=>{'use strict';const page={};globalThis.printed=[];try{\n");
    for (String module : linked(name).modules()) {
      script.append(start(GraalPage.text(output, module))).append(";\n");
    }
    return script
        + start(chunk(name))
        + "()}catch(e){printed.push('Uncaught '+e+'\\n'+e.stack)}return printed.join('')})()";
  }

  private static String start(String file) {
    return "(" + file.substring("export default".length()) + ")(page)";
  }
}
