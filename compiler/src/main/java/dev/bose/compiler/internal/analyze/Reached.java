package dev.bose.compiler.internal.analyze;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import dev.bose.compiler.internal.source.Program;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import org.jspecify.annotations.Nullable;

/** Searches some code and the application's methods and fields that it names, directly or not. */
final class Reached {
  private Reached() {}

  static boolean any(Program program, TreePath code, Predicate<TreePath> wanted) {
    Set<Element> entered = new HashSet<>();
    Deque<TreePath> waiting = new ArrayDeque<>(List.of(code));
    while (!waiting.isEmpty()) {
      for (TreePath path : within(waiting.remove())) {
        if (wanted.test(path)) {
          return true;
        }
        Element element = program.trees().getElement(path);
        boolean member =
            element instanceof ExecutableElement
                || (element != null && element.getKind().isField());
        TreePath source = member && entered.add(element) ? program.trees().getPath(element) : null;
        if (source != null) {
          waiting.add(source);
        }
      }
    }
    return false;
  }

  /** A tree and all inside it. */
  static List<TreePath> within(TreePath root) {
    List<TreePath> all = new ArrayList<>(List.of(root));
    new TreePathScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
        if (tree != null) {
          all.add(new TreePath(getCurrentPath(), tree));
        }
        return super.scan(tree, null);
      }
    }.scan(root, null);
    return all;
  }
}
