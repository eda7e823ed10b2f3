package dev.bose.compiler.internal.translate;

import static dev.bose.compiler.internal.translate.JavaModel.child;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BindingPatternTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.YieldTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Finds where code changes a static field or an object that it holds. It follows the value through
 * variables, parameters, results, lambdas and collections, without regard to their order.
 */
final class Mutations {
  /**
   * An expression whose value leads to the field's.
   *
   * @param own whether changing the value changes the field; otherwise it is a container of another
   *     origin, or one that cannot change, and only what it holds is the field's
   * @param call the call that led into this method, to which its result goes; null for all calls
   */
  private record Flow(TreePath path, boolean own, @Nullable Flow call) {
    Flow to(TreePath next) {
      return new Flow(next, own, call);
    }

    Flow to(TreePath next, boolean isOwn) {
      return new Flow(next, isOwn, call);
    }
  }

  private static final int MAX_CALLS = 16;

  private final Context context;
  private final JavaModel java;
  private final Mentions mentions;
  private final Predicate<TreePath> runs;
  private final VariableElement field;
  private final LibraryFlow library;
  private final Deque<Flow> work = new ArrayDeque<>();
  private final Set<List<Object>> seen = new HashSet<>();
  private final Map<ExecutableElement, Integer> entered = new HashMap<>();
  private @Nullable TreePath found;

  private Mutations(
      Context context, Mentions mentions, Predicate<TreePath> runs, VariableElement field) {
    this.context = context;
    this.java = context.java;
    this.mentions = mentions;
    this.runs = runs;
    this.field = field;
    this.library = new LibraryFlow(context, field.asType());
  }

  /** The first change of {@code field} in the code that {@code runs}, if there is one. */
  static @Nullable TreePath find(
      Context context, Mentions mentions, Predicate<TreePath> runs, VariableElement field) {
    return new Mutations(context, mentions, runs, field).search();
  }

  private @Nullable TreePath search() {
    mentions.of(field).stream().filter(Assignments::isWritten).forEach(this::changed);
    variable(field, !context.statics.isReadOnlyCollection(field), null);
    while (found == null && !work.isEmpty()) {
      step(work.remove());
    }
    return found;
  }

  private void changed(TreePath path) {
    if (found == null && runs.test(path)) {
      found = path;
    }
  }

  private void add(Flow flow) {
    TypeMirror type = java.trees.getTypeMirror(flow.path());
    if (type != null
        && isNew(flow.path().getLeaf(), flow.own(), flow.call())
        && library.canLeadToChange(type, flow.own())) {
      work.add(flow);
    }
  }

  private boolean isNew(Object subject, boolean own, @Nullable Flow call) {
    return seen.add(List.of(subject, own, call == null ? "" : call.path().getLeaf()));
  }

  private void variable(Element variable, boolean own, @Nullable Flow call) {
    // A field outlives the call that set it.
    Flow from = variable.getKind().isField() ? null : call;
    if (isNew(variable, own, from)) {
      for (TreePath use : mentions.of(variable)) {
        if (runs.test(use) || initialisesStaticField(use)) {
          add(new Flow(use, own, from));
        }
      }
    }
  }

  private boolean initialisesStaticField(TreePath use) {
    TreePath member = use;
    while (member.getParentPath() != null
        && !(member.getParentPath().getLeaf() instanceof ClassTree)) {
      member = member.getParentPath();
    }
    return member.getLeaf() instanceof VariableTree && JavaModel.isStatic(java.element(member));
  }

  private void step(Flow flow) {
    Tree tree = flow.path().getLeaf();
    TreePath parent = flow.path().getParentPath();
    Tree around = parent.getLeaf();
    switch (around.getKind()) {
      case PARENTHESIZED, TYPE_CAST, CONDITIONAL_EXPRESSION -> add(flow.to(parent));
      case NEW_ARRAY -> add(flow.to(parent, false));
      case VARIABLE -> variable(java.element(parent), flow.own(), flow.call());
      case ASSIGNMENT -> {
        AssignmentTree assignment = (AssignmentTree) around;
        if (assignment.getExpression().equals(tree)) {
          store(flow, child(parent, assignment.getVariable()), flow.own());
          add(flow.to(parent));
        }
      }
      case INSTANCE_OF -> {
        if (((InstanceOfTree) around).getPattern() instanceof BindingPatternTree binding) {
          Element bound = java.element(child(child(parent, binding), binding.getVariable()));
          variable(bound, flow.own(), flow.call());
        }
      }
      case ENHANCED_FOR_LOOP -> {
        Element item = java.element(child(parent, ((EnhancedForLoopTree) around).getVariable()));
        variable(item, library.isOwn(item.asType(), flow.own()), flow.call());
      }
      case ARRAY_ACCESS -> inside(flow, parent);
      case MEMBER_SELECT, MEMBER_REFERENCE -> member(flow, parent);
      case METHOD_INVOCATION ->
          argument(flow, parent, ((MethodInvocationTree) around).getArguments());
      case NEW_CLASS -> argument(flow, parent, ((NewClassTree) around).getArguments());
      case RETURN, YIELD, CASE, LAMBDA_EXPRESSION -> result(flow, parent);
      default -> {}
    }
  }

  /** The value is put in {@code place}: a variable, or something that a variable holds. */
  private void store(Flow flow, TreePath place, boolean own) {
    if (place.getLeaf() instanceof ArrayAccessTree access) {
      store(flow, child(place, access.getExpression()), false);
    } else if (java.trees.getElement(place) instanceof VariableElement variable) {
      variable(variable, own, flow.call());
    }
  }

  /** A field or an element of the value. */
  private void inside(Flow flow, TreePath part) {
    if (!Assignments.isWritten(part)) {
      add(flow.to(part, library.isOwn(java.type(part), flow.own())));
    } else if (flow.own()) {
      changed(part);
    }
  }

  private void member(Flow flow, TreePath name) {
    if (!(java.trees.getElement(name) instanceof ExecutableElement method)) {
      inside(flow, name);
      return;
    }
    TreePath call = name.getLeaf() instanceof MemberReferenceTree ? name : name.getParentPath();
    if (context.app.has(JavaModel.owner(method))) {
      if (flow.own() && !JavaModel.isStatic(method)) {
        context.app.targets(method).forEach(target -> enter(target, flow.to(call)));
        if (!context.app.has(method)) {
          add(flow.to(call));
        }
      }
    } else if (flow.own() && library.changesReceiver(method)) {
      changed(call);
    } else if (call.getLeaf() instanceof MethodInvocationTree tree) {
      throughLibrary(flow, call, method, tree.getArguments());
    }
  }

  /** Follows {@code this}, written or not, in a method that is called on the value. */
  private void enter(ExecutableElement method, Flow call) {
    Flow from = callOf(method, call);
    if (!isNew(context.app.path(method).getLeaf(), true, from)) {
      return;
    }
    new TreePathScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void visitIdentifier(IdentifierTree tree, @Nullable Void unused) {
        Flow self = new Flow(getCurrentPath(), true, from);
        Element member = java.trees.getElement(getCurrentPath());
        if (Environments.isSelf(tree.getName())) {
          add(self);
        } else if (member != null
            && (member.getKind() == ElementKind.FIELD || member.getKind() == ElementKind.METHOD)
            && !JavaModel.isStatic(member)) {
          member(self, getCurrentPath());
        }
        return null;
      }

      @Override
      public @Nullable Void visitClass(ClassTree tree, @Nullable Void unused) {
        return null;
      }
    }.scan(context.app.path(method), null);
  }

  /** Calls are told apart only for where a result goes, and only so many, to bound the search. */
  private @Nullable Flow callOf(ExecutableElement method, Flow call) {
    return library.canLeadToChange(method.getReturnType(), true)
            && entered.merge(method, 1, Integer::sum) <= MAX_CALLS
        ? call
        : null;
  }

  private void argument(Flow flow, TreePath call, List<? extends Tree> arguments) {
    int index = arguments.indexOf(flow.path().getLeaf());
    if (index < 0 || !(java.trees.getElement(call) instanceof ExecutableElement method)) {
      return;
    }
    if (context.app.has(JavaModel.owner(method))) {
      pass(flow.to(call), method, index);
    } else if (flow.own() && library.changesArgument(method, index)) {
      changed(call);
    } else if (library.changesReceiver(method)
        && call.getLeaf() instanceof MethodInvocationTree tree
        && tree.getMethodSelect() instanceof MemberSelectTree name) {
      store(flow, child(child(call, name), name.getExpression()), false);
    } else {
      throughLibrary(flow, call, method, arguments);
    }
  }

  private void pass(Flow call, ExecutableElement method, int index) {
    for (ExecutableElement target : context.app.targets(method)) {
      int last = target.getParameters().size() - 1;
      int at = Math.min(index, last);
      boolean own = call.own() && !(target.isVarArgs() && at == last);
      variable(target.getParameters().get(at), own, callOf(target, call));
      if (target.getKind() == ElementKind.CONSTRUCTOR
          && Records.assignsImplicitly(context, target)) {
        variable(JavaModel.instanceFields(JavaModel.owner(target)).get(at), own, null);
      }
    }
  }

  private void throughLibrary(
      Flow flow, TreePath call, ExecutableElement method, List<? extends Tree> arguments) {
    if (!library.isJdk(method)) {
      return;
    }
    for (Tree argument : arguments) {
      TreePath function = child(call, argument);
      if (argument instanceof LambdaExpressionTree lambda) {
        for (VariableTree parameter : lambda.getParameters()) {
          Element item = java.element(child(function, parameter));
          variable(item, library.isPart(item.asType()), flow.call());
        }
      } else if (argument instanceof MemberReferenceTree reference) {
        callWithItem(flow.to(function, true), reference);
      }
    }
    if (library.passesOn(method)) {
      add(flow.to(call, library.givesOwn(method, java.type(call), flow.own())));
    }
  }

  /** A method reference that the library calls with what the value holds. */
  private void callWithItem(Flow flow, MemberReferenceTree reference) {
    TreePath qualifier = child(flow.path(), reference.getQualifierExpression());
    if (!(java.trees.getElement(flow.path()) instanceof ExecutableElement method)) {
      return;
    }
    if (method.getKind() == ElementKind.METHOD
        && !JavaModel.isStatic(method)
        && Lambdas.isType(java, qualifier)) {
      if (library.isPart(java.type(qualifier))) {
        member(flow, flow.path());
      }
    } else if (!method.getParameters().isEmpty()
        && library.isPart(method.getParameters().get(0).asType())) {
      pass(flow, method, 0);
    }
  }

  /** The value is the result of the switch, lambda or method around {@code exit}. */
  private void result(Flow flow, TreePath exit) {
    boolean yields = exit.getLeaf() instanceof YieldTree || exit.getLeaf() instanceof CaseTree;
    for (TreePath at = exit; at != null; at = at.getParentPath()) {
      if (yields && at.getLeaf() instanceof SwitchExpressionTree) {
        add(flow.to(at));
        return;
      } else if (at.getLeaf() instanceof LambdaExpressionTree) {
        if (at.getParentPath().getLeaf() instanceof MethodInvocationTree) {
          TreePath call = at.getParentPath();
          add(flow.to(call, library.isPart(java.type(call))));
        }
        return;
      } else if (at.getLeaf() instanceof MethodTree) {
        returned(flow, (ExecutableElement) java.element(at));
        return;
      }
    }
  }

  private void returned(Flow flow, ExecutableElement method) {
    Flow call = flow.call();
    if (call == null) {
      variable(method, flow.own(), null);
      java.overridden(method).stream()
          .filter(context.app::has)
          .forEach(other -> variable(other, flow.own(), null));
    } else if (call.path().getLeaf() instanceof MemberReferenceTree) {
      result(call.to(call.path(), flow.own()), call.path());
    } else {
      add(call.to(call.path(), flow.own()));
    }
  }
}
