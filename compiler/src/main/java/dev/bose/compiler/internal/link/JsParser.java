package dev.bose.compiler.internal.link;

import com.google.javascript.jscomp.SourceFile;
import com.google.javascript.jscomp.parsing.Config;
import com.google.javascript.jscomp.parsing.ParserRunner;
import com.google.javascript.rhino.ErrorReporter;
import com.google.javascript.rhino.Node;
import dev.bose.compiler.internal.source.Hashes;
import dev.bose.compiler.internal.source.LineMarks;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;

/** Splits JavaScript into declarations, with Closure's parser. */
// Closure's children are all nullable, though the grammar says which are there; and it deprecates
// children() only for being slower than a loop over siblings.
@SuppressWarnings({"NullAway", "deprecation"})
final class JsParser {
  private static final Config CONFIG =
      ParserRunner.createConfig(Config.LanguageMode.UNSTABLE, Set.of(), Config.StrictMode.STRICT);

  /** Methods that the engine or the DOM calls, so that no use of their name shows. */
  private static final Set<String> CALLED_IMPLICITLY =
      Set.of("constructor", "toString", "toJSON", "next", "return", "then", "handleEvent");

  // After an edit nearly all the code is linked again as it was. Each result lasts as its code
  // does.
  private static final Map<String, Snippet> EXPRESSIONS =
      Collections.synchronizedMap(new WeakHashMap<>());
  private static final Map<String, List<Declaration>> UNITS =
      Collections.synchronizedMap(new WeakHashMap<>());

  private JsParser() {}

  static List<Declaration> unit(String code) {
    return UNITS.computeIfAbsent(
        code, unused -> declarations("unit " + Hashes.of(LineMarks.strip(code), 8), code));
  }

  static List<Declaration> declarations(String file, String code) {
    Node script = parse(file, code);
    Node body =
        script.hasChildren() && script.getFirstChild().isModuleBody()
            ? script.getFirstChild()
            : script;
    var found = new ArrayList<Declaration>();
    for (Node statement : body.children()) {
      Node node = statement.isExport() ? statement.getFirstChild() : statement;
      if (node.isFunction()) {
        String name = node.getFirstChild().getString();
        Snippet function = SnippetPrinter.print(node, !file.endsWith(".js"), "");
        found.add(
            new Declaration(
                name, Declaration.Kind.FUNCTION, function, List.of(), file, found.size()));
      } else if (node.isClass()) {
        found.add(classOf(node, file, found.size()));
      } else if (node.isConst() || node.isLet() || node.isVar()) {
        for (Node variable : node.children()) {
          found.add(variableOf(variable, file, found.size()));
        }
      } else if (!node.isImport() && !node.isEmpty() && !node.isExportSpecs()) {
        throw new IllegalStateException(
            file + ":" + node.getLineno() + ": a top-level statement must be a declaration");
      }
    }
    return found;
  }

  static Snippet expression(String label, String code) {
    return EXPRESSIONS.computeIfAbsent(
        code,
        unused ->
            SnippetPrinter.print(parse(label, "(" + code + "\n)").getFirstFirstChild(), true, ""));
  }

  private static Declaration classOf(Node node, String file, int index) {
    boolean generated = !file.endsWith(".js");
    String name = node.getFirstChild().getString();
    var members = new ArrayList<Declaration.Member>();
    for (Node member : node.getLastChild().children()) {
      if (!member.isEmpty()) {
        String method = member.isMemberFunctionDef() ? member.getString() : null;
        boolean optional = method != null && !CALLED_IMPLICITLY.contains(method);
        members.add(
            new Declaration.Member(
                method, optional, SnippetPrinter.print(member, generated, name)));
      }
    }
    Node parent = node.getSecondChild();
    Snippet superclass =
        parent.isEmpty() ? Snippet.EMPTY : SnippetPrinter.print(parent, generated, "");
    return new Declaration(name, Declaration.Kind.CLASS, superclass, members, file, index);
  }

  private static Declaration variableOf(Node variable, String file, int index) {
    if (!variable.isName()) {
      throw new IllegalStateException(
          file + ":" + variable.getLineno() + ": a top-level declaration cannot destructure");
    }
    Node value = variable.getFirstChild();
    Declaration.Kind kind = Declaration.Kind.VARIABLE;
    if (variable.getParent().isConst()) {
      kind = value.isFunction() ? Declaration.Kind.FUNCTION : Declaration.Kind.CONSTANT;
    }
    Snippet code =
        value == null ? Snippet.EMPTY : SnippetPrinter.print(value, !file.endsWith(".js"), "");
    return new Declaration(variable.getString(), kind, code, List.of(), file, index);
  }

  private static Node parse(String file, String code) {
    var reporter =
        new ErrorReporter() {
          @Override
          public void warning(String message, String source, int line, int column) {
            // Closure warns about JSDoc that TypeScript accepts.
          }

          @Override
          public void error(String message, String source, int line, int column) {
            String text = code.lines().skip(Math.max(0, line - 1)).findFirst().orElse("");
            throw new IllegalStateException(
                "Invalid JavaScript at %s:%d:%d: %s\n%s"
                    .formatted(file, line, column, message, text));
          }
        };
    Node script = ParserRunner.parse(SourceFile.fromCode(file, code), code, CONFIG, reporter).ast;
    Signposts.plant(script, code);
    return script;
  }
}
