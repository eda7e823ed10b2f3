package dev.bose.compiler.internal.link;

import com.google.javascript.jscomp.NodeUtil;
import com.google.javascript.rhino.Node;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Names the locals of a minified file afresh. Closure's names depend on the other files of the
 * build, and never hide an outer one; starting each function from the same letter compresses
 * better.
 *
 * <p>Because Closure's names hide nothing, a name means the variable of the nearest function that
 * declares it in any block.
 */
// Closure's children are all nullable, though the grammar says which are there; and it deprecates
// children() only for being slower than a loop over siblings.
@SuppressWarnings({"NullAway", "deprecation"})
final class LocalNames {
  private static final String LETTERS = "etnoirsalcudphfmgbvywkxjqzETNOIRSALCUDPHFMGBVYWKXJQZ";

  /** Where a file's own top-level names start, clear of those that its functions will want. */
  private static final int TOP_LEVEL_START = 12;

  private final Set<String> locals;

  private LocalNames(Set<String> locals) {
    this.locals = locals;
  }

  /** Renames, in a file's function, the names that are among Closure's {@code locals}. */
  static void shorten(Node function, Set<String> locals) {
    new LocalNames(locals).rename(function, Map.of(), true);
  }

  private void rename(Node function, Map<String, String> outer, boolean topLevel) {
    var parameters = new LinkedHashSet<String>();
    NodeUtil.visitLhsNodesInNode(
        function.getSecondChild(), name -> parameters.add(name.getString()));
    var declared = new LinkedHashSet<>(parameters);
    function.children().forEach(child -> addDeclared(child, declared));

    var names = new HashMap<String, String>();
    forEachName(
        function,
        name -> {
          String old = name.getString();
          if (!declared.contains(old) || !locals.contains(old)) {
            names.put(old, outer.getOrDefault(old, old));
          }
        });
    // The names of inner functions' own variables are in there too, but are about to change.
    names.keySet().removeIf(old -> locals.contains(old) && !outer.containsKey(old));
    var taken = new HashSet<>(names.values());
    int next = topLevel ? 0 : 1;
    for (String old : declared) {
      if (locals.contains(old)) {
        next = topLevel && !parameters.contains(old) ? Math.max(next, TOP_LEVEL_START) : next;
        while (!taken.add(name(next))) {
          next++;
        }
        names.put(old, name(next));
      }
    }
    for (Node child : function.children()) {
      if (!isStatementName(child)) {
        apply(child, names);
      }
    }
  }

  private void apply(Node node, Map<String, String> names) {
    if (node.isFunction()) {
      rename(node, names, false);
      if (isStatementName(node.getFirstChild())) {
        apply(node.getFirstChild(), names);
      }
      return;
    }
    if (node.isName()) {
      node.setString(names.getOrDefault(node.getString(), node.getString()));
    } else if (node.isStringKey()) {
      node.setShorthandProperty(false);
    }
    node.children().forEach(child -> apply(child, names));
  }

  /** The name of a function statement belongs to the function around it. */
  private static boolean isStatementName(Node node) {
    return node.getPrevious() == null && NodeUtil.isFunctionDeclaration(node.getParent());
  }

  private static void addDeclared(Node node, Set<String> declared) {
    Node parent = node.getParent();
    if (NodeUtil.isNameDeclaration(node) || node.isCatch()) {
      NodeUtil.visitLhsNodesInNode(node, name -> declared.add(name.getString()));
    } else if (NodeUtil.isFunctionDeclaration(node)) {
      declared.add(node.getFirstChild().getString());
    } else if (node.isName()
        && node.getPrevious() == null
        && (parent.isClass() || parent.isFunction())
        && !isStatementName(node)) {
      declared.add(node.getString());
    }
    if (!node.isFunction()) {
      node.children().forEach(child -> addDeclared(child, declared));
    }
  }

  private static void forEachName(Node node, Consumer<Node> action) {
    if (node.isName()) {
      action.accept(node);
    }
    node.children().forEach(child -> forEachName(child, action));
  }

  private static String name(int number) {
    int round = number / LETTERS.length();
    return LETTERS.charAt(number % LETTERS.length()) + (round == 0 ? "" : "" + round);
  }
}
