package dev.bose.compiler.internal.link;

import com.google.javascript.jscomp.CodePrinter;
import com.google.javascript.jscomp.CompilerOptions;
import com.google.javascript.jscomp.NodeUtil;
import com.google.javascript.rhino.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds what a piece of syntax refers to, and prints it as a {@link Snippet}. */
// Closure's children are all nullable, though the grammar says which are there; and it deprecates
// children() only for being slower than a loop over siblings.
@SuppressWarnings({"NullAway", "deprecation"})
final class SnippetPrinter {
  private static final CompilerOptions FORMAT = format();

  private final boolean generated;
  private final String className;
  private final Deque<Set<String>> scopes = new ArrayDeque<>();
  private final List<Node> freeNames = new ArrayList<>();
  private final Set<String> properties = new HashSet<>();
  private final Set<String> loadNames = new HashSet<>();
  private boolean runsCode;

  private SnippetPrinter(boolean generated, String className) {
    this.generated = generated;
    this.className = className;
  }

  /**
   * Spoils the node.
   *
   * @param className of the class that the node is a member of, or empty
   */
  static Snippet print(Node node, boolean generated, String className) {
    var printer = new SnippetPrinter(generated, className);
    printer.visit(node, true);
    return printer.cut(node);
  }

  private void visit(Node node, boolean atLoad) {
    note(node, atLoad);
    boolean instanceField = node.isMemberFieldDef() && !node.isStaticMember();
    Set<String> declared = declaredBy(node);
    scopes.push(declared);
    for (Node child : node.children()) {
      boolean ownName = (node.isFunction() || node.isClass()) && child.isFirstChildOf(node);
      if (!ownName) {
        visit(child, atLoad && !node.isFunction() && !instanceField);
      }
    }
    scopes.pop();
  }

  private void note(Node node, boolean atLoad) {
    switch (node.getToken()) {
      case NAME -> {
        String name = node.getString();
        // While its static fields are being set, a class is known only by its own name.
        boolean unfinishedClass = atLoad && name.equals(className);
        if (!unfinishedClass && scopes.stream().noneMatch(scope -> scope.contains(name))) {
          freeNames.add(node);
          if (atLoad) {
            loadNames.add(name);
          }
        }
      }
      case GETPROP, OPTCHAIN_GETPROP -> properties.add(node.getString());
      case STRING_KEY -> {
        node.setShorthandProperty(false);
        if (node.getParent().isObjectPattern()) {
          properties.add(node.getString());
        }
      }
      case STRINGLIT -> {
        // Handwritten code may pass a method's name about; an author's strings are only text.
        Node parent = node.getParent();
        if (!generated || parent.isGetElem() || parent.isOptChainGetElem() || parent.isIn()) {
          properties.add(node.getString());
        }
      }
      case CALL, OPTCHAIN_CALL, NEW, TAGGED_TEMPLATELIT -> runsCode |= atLoad;
      default -> {}
    }
  }

  private static Set<String> declaredBy(Node node) {
    if (!node.hasChildren()) {
      return Set.of();
    }
    var names = new HashSet<String>();
    switch (node.getToken()) {
      case FUNCTION, CLASS -> {
        if (!NodeUtil.isStatement(node)
            && !node.getParent().isExport()
            && node.getFirstChild().isName()) {
          names.add(node.getFirstChild().getString());
        }
        if (node.isFunction()) {
          NodeUtil.visitLhsNodesInNode(node.getSecondChild(), name -> names.add(name.getString()));
        }
      }
      case CATCH -> NodeUtil.visitLhsNodesInNode(node, name -> names.add(name.getString()));
      case BLOCK, FOR, FOR_IN, FOR_OF, FOR_AWAIT_OF -> addStatements(node, names);
      case SWITCH -> {
        for (Node arm = node.getSecondChild(); arm != null; arm = arm.getNext()) {
          addStatements(arm.getLastChild(), names);
        }
      }
      default -> {}
    }
    return names;
  }

  private static void addStatements(Node block, Set<String> names) {
    for (Node statement : block.children()) {
      if (NodeUtil.isNameDeclaration(statement)) {
        NodeUtil.visitLhsNodesInNode(statement, name -> names.add(name.getString()));
      } else if (NodeUtil.isFunctionDeclaration(statement)
          || NodeUtil.isClassDeclaration(statement)) {
        names.add(statement.getFirstChild().getString());
      }
    }
  }

  /** Prints the free names as numbered marks, and cuts the text at them. */
  private Snippet cut(Node node) {
    List<String> free = freeNames.stream().map(Node::getString).toList();
    for (String mark = "$gap$"; ; mark += "gap$") {
      for (int i = 0; i < free.size(); i++) {
        freeNames.get(i).setString(mark + i + "$");
      }
      String text =
          new CodePrinter.Builder(node)
              .setCompilerOptions(FORMAT)
              .setPrettyPrint(true)
              .build()
              .strip();
      var texts = new ArrayList<String>();
      var numbers = new ArrayList<String>();
      Matcher gap = Pattern.compile(Pattern.quote(mark) + "(\\d+)\\$").matcher(text);
      int end = 0;
      while (gap.find()) {
        texts.add(text.substring(end, gap.start()));
        numbers.add(gap.group(1));
        end = gap.end();
      }
      texts.add(text.substring(end));
      // More marks than names means that a string looks like one.
      if (numbers.size() <= free.size()) {
        List<String> names = numbers.stream().map(i -> free.get(Integer.parseInt(i))).toList();
        return new Snippet(texts, names, properties, loadNames, runsCode);
      }
    }
  }

  private static CompilerOptions format() {
    var options = new CompilerOptions();
    options.setPrettyPrint(true);
    options.setLanguageOut(CompilerOptions.LanguageMode.NO_TRANSPILE);
    options.setTrustedStrings(true);
    return options;
  }
}
