package dev.bose.compiler.internal.library;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.bose.compiler.internal.source.Program;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/**
 * Finds all the texts that an expression can have. Each is a list of constant pieces, with a result
 * of {@code Pattern.quote} between one and the next. No texts means that they cannot be known.
 */
public final class PossibleTexts {
  private static final int MOST = 200;

  private final Program program;
  private final Set<Element> following = new HashSet<>();
  private final Set<Element> trustedFields = new HashSet<>();
  private @Nullable ValueSources sources;

  public PossibleTexts(Program program) {
    this.program = program;
  }

  /**
   * Whether some pattern was taken to be one of those that the sources give this instance field.
   * That holds for objects that the browser makes, but the server may fill its own by reflection.
   */
  public boolean reliesOn(Element field) {
    return trustedFields.contains(field);
  }

  Set<List<String>> of(TreePath expression) {
    return texts(expression, false);
  }

  /** As {@link #of}, but any whole number counts as 1: a width changes no conversion. */
  Set<List<String>> ofFormat(TreePath expression) {
    return texts(expression, true);
  }

  /** Whether evaluating the expression can be left out. */
  boolean isPure(TreePath path) {
    Tree tree = path.getLeaf();
    if (tree instanceof ParenthesizedTree inner) {
      return isPure(new TreePath(path, inner.getExpression()));
    } else if (tree instanceof BinaryTree sum) {
      return isPure(new TreePath(path, sum.getLeftOperand()))
          && isPure(new TreePath(path, sum.getRightOperand()));
    }
    return tree instanceof IdentifierTree || constant(path) != null;
  }

  private Set<List<String>> texts(TreePath path, boolean anyNumber) {
    Tree tree = path.getLeaf();
    Object constant = constant(path);
    TypeKind kind = program.trees().getTypeMirror(path).getKind();
    if (constant != null) {
      return Set.of(List.of(constant.toString()));
    } else if (kind.isPrimitive()) {
      boolean whole = kind == TypeKind.INT || kind == TypeKind.LONG;
      return anyNumber && whole ? Set.of(List.of("1")) : Set.of();
    } else if (tree instanceof ParenthesizedTree inner) {
      return texts(new TreePath(path, inner.getExpression()), anyNumber);
    } else if (tree instanceof ConditionalExpressionTree choice) {
      return union(
          List.of(
              new TreePath(path, choice.getTrueExpression()),
              new TreePath(path, choice.getFalseExpression())),
          anyNumber);
    } else if (tree instanceof BinaryTree sum) {
      return joined(
          texts(new TreePath(path, sum.getLeftOperand()), anyNumber),
          texts(new TreePath(path, sum.getRightOperand()), anyNumber));
    }
    Element element = program.trees().getElement(path);
    if (tree instanceof MethodInvocationTree && element instanceof ExecutableElement method) {
      if (method.getSimpleName().contentEquals("quote")
          && String.valueOf(method.getEnclosingElement()).equals("java.util.regex.Pattern")) {
        return Set.of(List.of("", ""));
      }
      VariableElement field = sources().fieldBehind(method);
      return field == null ? Set.of() : follow(field, path, anyNumber);
    }
    boolean named = tree instanceof IdentifierTree || tree instanceof MemberSelectTree;
    return named && element instanceof VariableElement variable
        ? follow(variable, path, anyNumber)
        : Set.of();
  }

  private @Nullable Object constant(TreePath path) {
    if (path.getLeaf() instanceof LiteralTree literal) {
      return literal.getValue();
    }
    return program.trees().getElement(path) instanceof VariableElement variable
        ? variable.getConstantValue()
        : null;
  }

  private ValueSources sources() {
    if (sources == null) {
      sources = new ValueSources(program);
    }
    return sources;
  }

  private Set<List<String>> follow(VariableElement variable, TreePath use, boolean anyNumber) {
    if (sources().isSetByConstructors(variable)) {
      if (anyNumber) {
        // A format need not be known, so it is not worth keeping its class from being sent.
        return Set.of();
      }
      trustedFields.add(variable);
    }
    // The limit on depth keeps a long chain of calls, each made many times, from taking for ever.
    if (following.size() > 4 || !following.add(variable)) {
      return Set.of();
    }
    try {
      return union(sources().of(variable, use), anyNumber);
    } finally {
      following.remove(variable);
    }
  }

  private Set<List<String>> union(List<TreePath> expressions, boolean anyNumber) {
    Set<List<String>> all = new LinkedHashSet<>();
    for (TreePath expression : expressions) {
      Set<List<String>> some = texts(expression, anyNumber);
      all.addAll(some);
      if (some.isEmpty() || all.size() > MOST) {
        return Set.of();
      }
    }
    return all;
  }

  private static Set<List<String>> joined(Set<List<String>> starts, Set<List<String>> ends) {
    Set<List<String>> all = new LinkedHashSet<>();
    for (List<String> start : starts) {
      for (List<String> end : ends) {
        List<String> pieces = new ArrayList<>(start);
        pieces.add(pieces.remove(pieces.size() - 1) + end.get(0));
        pieces.addAll(end.subList(1, end.size()));
        all.add(pieces);
      }
    }
    return all.size() > MOST ? Set.of() : all;
  }
}
