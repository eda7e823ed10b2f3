package dev.bose.compiler.internal.translate;

import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Where the application's variables and methods are named. A record's accessor names its field. */
final class Mentions {
  private final Map<Element, List<TreePath>> all = new HashMap<>();

  Mentions(Context context) {
    TreePathScanner<@Nullable Void, @Nullable Void> scanner =
        new TreePathScanner<>() {
          @Override
          public @Nullable Void visitIdentifier(IdentifierTree tree, @Nullable Void unused) {
            note(context, getCurrentPath());
            return null;
          }

          @Override
          public @Nullable Void visitMemberSelect(MemberSelectTree tree, @Nullable Void unused) {
            note(context, getCurrentPath());
            return super.visitMemberSelect(tree, null);
          }
        };
    context.program.units().forEach(unit -> scanner.scan(unit, null));
  }

  private void note(Context context, TreePath name) {
    Element element = context.java.trees.getElement(name);
    if (element instanceof ExecutableElement method) {
      boolean generated =
          !context.app.has(method) && JavaModel.owner(method).getKind() == ElementKind.RECORD;
      add(generated ? Records.accessedField(method) : method, name.getParentPath());
    } else if (element instanceof VariableElement) {
      add(element, name);
    }
  }

  private void add(@Nullable Element element, TreePath expression) {
    if (element != null) {
      all.computeIfAbsent(element, key -> new ArrayList<>()).add(expression);
    }
  }

  /** The expressions that name a variable, or that call a method. */
  List<TreePath> of(Element element) {
    return all.getOrDefault(element, List.of());
  }
}
