package dev.bose.compiler.internal.parse;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import dev.bose.compiler.internal.source.Program;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What names mean, as far as the syntax tells. Templates must be read before javac can type
 * anything, since it is their reading that makes the Java to type.
 */
public final class Declarations {
  private final Map<String, TreePath> fields = new HashMap<>();
  private final Set<String> fieldNames = new HashSet<>();

  private final Set<String> styleMethods = new HashSet<>(Set.of("css$"));
  private final Set<String> signalIds = new HashSet<>();

  public Declarations(Program program) {
    List<TreePath> ids = new ArrayList<>();
    TreePathScanner<@Nullable Void, @Nullable Void> scanner =
        new TreePathScanner<>() {
          @Override
          public @Nullable Void visitVariable(VariableTree variable, @Nullable Void unused) {
            if (getCurrentPath().getParentPath().getLeaf() instanceof ClassTree owner) {
              fields.put(owner.getSimpleName() + "." + variable.getName(), getCurrentPath());
              fieldNames.add(variable.getName().toString());
            }
            return super.visitVariable(variable, null);
          }

          @Override
          public @Nullable Void visitMethod(MethodTree method, @Nullable Void unused) {
            if (namesStyles(method.getReturnType())) {
              styleMethods.add(method.getName().toString());
            }
            return super.visitMethod(method, null);
          }

          @Override
          public @Nullable Void visitMethodInvocation(
              MethodInvocationTree call, @Nullable Void unused) {
            TreePath path = getCurrentPath();
            String callee = lastName(call);
            if (callee.equals("useSignal") && call.getArguments().size() == 2) {
              ids.add(new TreePath(path, call.getArguments().get(1)));
            } else if (callee.matches("of|entry") && isInContext(path)) {
              for (int i = 0; i < call.getArguments().size(); i += 2) {
                ids.add(new TreePath(path, call.getArguments().get(i)));
              }
            }
            return super.visitMethodInvocation(call, null);
          }
        };
    program.units().forEach(unit -> scanner.scan(unit, null));
    Literals literals = new Literals(program, this);
    ids.stream()
        .map(literals::read)
        .filter(Objects::nonNull)
        .forEach(id -> signalIds.add(id.toString()));
  }

  private static String lastName(MethodInvocationTree call) {
    return call.getMethodSelect() instanceof MemberSelectTree member
        ? member.getIdentifier().toString()
        : call.getMethodSelect().toString();
  }

  /** Whether a call makes the map of a {@code setSSRContext}, or one of its entries. */
  private static boolean isInContext(TreePath call) {
    return call.getParentPath().getLeaf() instanceof MethodInvocationTree outer
        && (lastName(outer).equals("setSSRContext")
            || (lastName(outer).equals("ofEntries") && isInContext(call.getParentPath())));
  }

  @Nullable TreePath field(String owner, String name) {
    return fields.get(owner.substring(owner.lastIndexOf('.') + 1) + "." + name);
  }

  /** The nearest variable of this name that the file declares around {@code place}. */
  @Nullable TreePath visible(TreePath place, String name) {
    for (TreePath inner = place; inner.getParentPath() != null; inner = inner.getParentPath()) {
      TreePath found = declaredBy(inner.getParentPath(), inner.getLeaf(), name);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private static @Nullable TreePath declaredBy(TreePath scope, Tree child, String name) {
    boolean whole = scope.getLeaf() instanceof ClassTree;
    var scanner =
        new TreePathScanner<@Nullable Void, @Nullable Void>() {
          @Nullable TreePath found;
          boolean passed;

          @Override
          public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
            passed |= !whole && child.equals(tree);
            boolean ownScope =
                tree instanceof BlockTree
                    || tree instanceof MethodTree
                    || tree instanceof ClassTree;
            return passed || ownScope ? null : super.scan(tree, null);
          }

          @Override
          public @Nullable Void visitVariable(VariableTree variable, @Nullable Void unused) {
            if (variable.getName().contentEquals(name)) {
              found = getCurrentPath();
            }
            return null;
          }
        };
    scanner.scan(scope, null);
    return scanner.found;
  }

  /** Whether {@code name}, alone at {@code place} or after its class's name, is a style sheet. */
  boolean isStyles(TreePath place, @Nullable String owner, String name) {
    TreePath variable = owner == null ? visible(place, name) : field(owner, name);
    return variable != null && isStyles((VariableTree) variable.getLeaf());
  }

  private boolean isStyles(VariableTree variable) {
    if (namesStyles(variable.getType())) {
      return true;
    }
    return variable.getInitializer() instanceof MethodInvocationTree call
        && styleMethods.contains(lastName(call));
  }

  private static boolean namesStyles(@Nullable Tree type) {
    return type != null && type.toString().matches("(dev\\.bose\\.)?Styles");
  }

  /** Whether a directive's whole value, at {@code place}, is the id of a named signal. */
  boolean isSignalId(TreePath place, String text) {
    if (signalIds.contains(text)) {
      return visible(place, text) == null;
    }
    return text.matches("[\\p{L}_]\\w*+(?:-\\w++)++")
        && visible(place, text.substring(0, text.indexOf('-'))) == null
        && !fieldNames.contains(text.substring(0, text.indexOf('-')));
  }

  /** Whether a call is to the function of {@code dev.bose.Bose} with this name. */
  static boolean callsBose(TreePath path, String function) {
    String callee = ((MethodInvocationTree) path.getLeaf()).getMethodSelect().toString();
    if (callee.equals("dev.bose.Bose." + function)) {
      return true;
    }
    CompilationUnitTree unit = path.getCompilationUnit();
    if (callee.equals("Bose." + function)) {
      return imports(unit, "dev.bose.Bose") || imports(unit, "dev.bose.*");
    }
    return callee.equals(function)
        && (imports(unit, "dev.bose.Bose.*") || imports(unit, "dev.bose.Bose." + function))
        && !isHidden(path, function);
  }

  private static boolean imports(CompilationUnitTree unit, String name) {
    return unit.getImports().stream()
        .map(ImportTree::getQualifiedIdentifier)
        .anyMatch(imported -> imported.toString().equals(name));
  }

  private static boolean isHidden(TreePath path, String function) {
    for (Tree tree : path) {
      if (tree instanceof ClassTree owner
          && owner.getMembers().stream()
              .anyMatch(
                  m ->
                      m instanceof MethodTree method && method.getName().contentEquals(function))) {
        return true;
      }
    }
    return false;
  }
}
