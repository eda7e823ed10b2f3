package dev.bose.compiler.internal.analyze;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.util.TreePath;
import dev.bose.compiler.internal.source.Program;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/**
 * Finds the lambdas that browser code captures, by following its variables back through calls and
 * assignments. Only these are translated, so that no other lambda's code is ever published.
 */
public final class SentFunctions {
  private static final Pattern LIBRARY =
      Pattern.compile(
          "java\\.util\\.function\\.\\w+|java\\.util\\.Comparator|java\\.lang\\.Runnable");

  private final Program program;
  private final Typed typed;
  private final Set<Tree> sent = new HashSet<>();
  private final Map<List<Element>, Boolean> asked = new HashMap<>();
  private @Nullable Assignments assignments;

  SentFunctions(Program program, Typed typed) {
    this.program = program;
    this.typed = typed;
  }

  /** Whether an expression makes a function that is to be sent. */
  public boolean isSent(Tree expression) {
    return sent.contains(expression);
  }

  /** Grows whenever one is found. */
  public int count() {
    return sent.size();
  }

  /**
   * Notes that browser code reads functions of this type from a variable or from inside its value.
   *
   * @return whether the type is one for lambdas, though there may be none for it yet
   */
  public boolean send(Element holder, TypeMirror type) {
    TypeElement wanted = functional(type);
    if (wanted == null || !(holder instanceof VariableElement)) {
      return false;
    }
    return asked.computeIfAbsent(
        List.of(holder, wanted),
        key -> {
          Search search = new Search(wanted);
          search.holder(holder);
          search.found.forEach(function -> sent.add(function.getLeaf()));
          return !search.found.isEmpty()
              || !hasSource(wanted)
              || wanted.getAnnotation(FunctionalInterface.class) != null;
        });
  }

  /** The lambdas and method references that an expression may stand for. */
  List<TreePath> behind(TreePath expression) {
    TypeElement wanted = functional(typed.type(expression));
    if (wanted == null) {
      return List.of();
    }
    Search search = new Search(wanted);
    search.value(expression);
    return search.found;
  }

  /** The interface of a type, if it is one whose lambdas the browser can run. */
  private @Nullable TypeElement functional(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED
            && program.types().asElement(type) instanceof TypeElement named
            && program.elements().isFunctionalInterface(named)
            && (LIBRARY.matcher(named.getQualifiedName()).matches() || hasSource(named))
        ? named
        : null;
  }

  private boolean hasSource(@Nullable Element type) {
    return type != null && program.trees().getTree(type) != null;
  }

  private Assignments assignments() {
    if (assignments == null) {
      assignments = new Assignments(program, typed);
    }
    return assignments;
  }

  /** Whether a value of this type may be a function, or a container of some. */
  private boolean mayHold(@Nullable TypeMirror type) {
    if (type instanceof WildcardType wildcard) {
      return wildcard.getExtendsBound() == null || mayHold(wildcard.getExtendsBound());
    }
    if (type != null && type.getKind() == TypeKind.ARRAY) {
      return mayHold(((ArrayType) type).getComponentType());
    }
    return type instanceof TypeVariable
        || (type instanceof DeclaredType declared
            && (functional(type) != null
                || declared.getTypeArguments().stream().anyMatch(this::mayHold)));
  }

  private final class Search {
    final List<TreePath> found = new ArrayList<>();
    private final Set<Object> seen = new HashSet<>();
    private final TypeElement wanted;

    Search(TypeElement wanted) {
      this.wanted = wanted;
    }

    void holder(Element holder) {
      if (seen.add(holder)) {
        assignments().to(holder).forEach(this::value);
      }
    }

    void value(TreePath path) {
      Tree tree = path.getLeaf();
      Element element = typed.element(path);
      if (!seen.add(tree)) {
        return;
      }
      if (tree instanceof LambdaExpressionTree || tree instanceof MemberReferenceTree) {
        take(path);
      } else if (element instanceof VariableElement variable) {
        if (variable.getKind().isField() && !hasSource(variable.getEnclosingElement())) {
          take(path);
        } else {
          holder(variable);
        }
      } else if (element instanceof ExecutableElement method) {
        call(path, method);
      } else {
        parts(path).forEach(this::value);
      }
    }

    private List<TreePath> parts(TreePath path) {
      Tree tree = path.getLeaf();
      if (tree instanceof TypeCastTree cast) {
        return List.of(Typed.child(path, cast.getExpression()));
      }
      if (tree instanceof ArrayAccessTree item) {
        return List.of(Typed.child(path, item.getExpression()));
      }
      if (tree instanceof NewArrayTree array && array.getInitializers() != null) {
        return array.getInitializers().stream().map(item -> Typed.child(path, item)).toList();
      }
      return Results.of(path);
    }

    private void call(TreePath path, ExecutableElement method) {
      boolean ownCode = hasSource(method.getEnclosingElement());
      if (ownCode) {
        holder(method);
      } else if (functional(method.getReturnType()) != null) {
        // As from Comparator.comparing: the browser makes the same call.
        take(path);
      } else if (path.getLeaf() instanceof MethodInvocationTree call) {
        if (call.getMethodSelect() instanceof MemberSelectTree member) {
          container(Typed.child(path, member.getExpression()));
        }
        contents(path, method, call.getArguments());
      } else if (path.getLeaf() instanceof NewClassTree creation) {
        contents(path, method, creation.getArguments());
      }
    }

    /** A library method may give back what it is given, or what a function that it runs gives. */
    private void contents(TreePath call, ExecutableElement method, List<? extends Tree> arguments) {
      List<? extends VariableElement> parameters = method.getParameters();
      for (int i = 0; i < arguments.size(); i++) {
        TreePath argument = Typed.child(call, arguments.get(i));
        if (functional(parameters.get(Math.min(i, parameters.size() - 1)).asType()) != null) {
          Results.of(argument).forEach(this::value);
        } else if (mayHold(typed.type(argument))) {
          value(argument);
        }
      }
    }

    private void container(TreePath receiver) {
      TypeMirror type = typed.type(receiver);
      if (functional(type) == null && mayHold(type)) {
        value(receiver);
      }
    }

    private void take(TreePath function) {
      TypeMirror type = typed.type(function);
      if (functional(type) != null && typed.is(type, wanted.getQualifiedName().toString())) {
        found.add(function);
      }
    }
  }
}
