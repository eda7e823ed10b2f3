package dev.bose.compiler.internal.translate;

import static dev.bose.compiler.internal.translate.JavaModel.child;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Assignment, compound assignment, increment and decrement. */
final class Assignments {
  /** A variable whose object and index have been evaluated, once, by {@code setup}. */
  private record Place(List<String> setup, String read, UnaryOperator<String> write) {
    static Place of(List<String> setup, String js) {
      return new Place(setup, js, value -> "(" + js + "=" + value + ")");
    }
  }

  private Assignments() {}

  static boolean isAssignment(Tree tree) {
    return switch (tree.getKind()) {
      case PREFIX_INCREMENT, PREFIX_DECREMENT, POSTFIX_INCREMENT, POSTFIX_DECREMENT -> true;
      default -> tree instanceof AssignmentTree || tree instanceof CompoundAssignmentTree;
    };
  }

  /** Whether the variable at {@code path} is assigned or stepped there. */
  static boolean isWritten(TreePath path) {
    TreePath parent = path.getParentPath();
    Tree around = parent.getLeaf();
    if (around instanceof AssignmentTree assignment) {
      return assignment.getVariable().equals(path.getLeaf());
    }
    if (around instanceof CompoundAssignmentTree assignment) {
      return assignment.getVariable().equals(path.getLeaf());
    }
    return around instanceof ParenthesizedTree ? isWritten(parent) : isAssignment(around);
  }

  static String translate(Scope scope, TreePath path) {
    if (path.getLeaf() instanceof AssignmentTree tree) {
      TreePath target = child(path, tree.getVariable());
      Place place = place(scope, target, false);
      String value = scope.as(child(path, tree.getExpression()), scope.java.type(target));
      return Js.sequence(place.setup(), place.write().apply(value));
    }
    return path.getLeaf() instanceof UnaryTree tree
        ? step(scope, path, tree)
        : compound(scope, path, (CompoundAssignmentTree) path.getLeaf());
  }

  private static String compound(Scope scope, TreePath path, CompoundAssignmentTree tree) {
    TreePath target = child(path, tree.getVariable());
    TypeMirror type = scope.java.type(target);
    Place place = place(scope, target, true);
    Value old = new Value(place.read(), type);
    Value operand = scope.value(child(path, tree.getExpression()));
    String result;
    if (scope.java.unboxed(type) == TypeKind.NONE) {
      result = Operators.join(scope, List.of(old, operand), path);
    } else {
      Tree.Kind operator = Tree.Kind.valueOf(tree.getKind().name().replace("_ASSIGNMENT", ""));
      Value value = Operators.binary(scope, operator, old, operand, path);
      result = Conversions.convert(scope.java, value, type);
    }
    return Js.sequence(place.setup(), place.write().apply(result));
  }

  private static String step(Scope scope, TreePath path, UnaryTree tree) {
    TreePath target = child(path, tree.getExpression());
    TypeMirror type = scope.java.type(target);
    Place place = place(scope, target, true);
    String kind = tree.getKind().name();
    boolean keepsOld =
        kind.startsWith("POSTFIX")
            && !(path.getParentPath().getLeaf() instanceof ExpressionStatementTree);
    List<String> steps = new ArrayList<>(place.setup());
    String old = keepsOld ? save(scope, place.read(), steps) : place.read();
    Value next =
        Operators.binary(
            scope,
            kind.endsWith("INCREMENT") ? Tree.Kind.PLUS : Tree.Kind.MINUS,
            new Value(old, type),
            new Value("1", scope.java.primitive(TypeKind.INT)),
            path);
    String write = place.write().apply(Conversions.convert(scope.java, next, type));
    if (keepsOld) {
      steps.add(write);
    }
    return Js.sequence(steps, keepsOld ? old : write);
  }

  private static Place place(Scope scope, TreePath target, boolean alsoRead) {
    TreePath path = JavaModel.unwrap(target);
    List<String> setup = new ArrayList<>();
    UnaryOperator<String> once = js -> alsoRead && !js.equals("this") ? save(scope, js, setup) : js;
    if (path.getLeaf() instanceof ArrayAccessTree access) {
      String array = once.apply(Expressions.translate(scope, child(path, access.getExpression())));
      String index = once.apply(Expressions.index(scope, child(path, access.getIndex())));
      ArrayClasses arrays = scope.context.arrays;
      String store =
          arrays.noteStore(scope.java.type(path))
              ? scope.context.choices.choose(
                  arrays::areNeeded, () -> "storeChecked", "storeElement")
              : "storeElement";
      return new Place(
          setup,
          Js.call("loadElement", array, index),
          value -> Js.call(store, array, index, value));
    }
    VariableElement variable = (VariableElement) scope.java.element(path);
    if (variable.getKind() != ElementKind.FIELD) {
      return Place.of(setup, scope.read(variable, path));
    }
    if (JavaModel.isStatic(variable)) {
      scope.checkAllowed(variable, path);
      setup.addAll(Expressions.discardedQualifier(scope, path));
      Place place = Place.of(setup, Expressions.staticField(scope, variable, path));
      return alsoRead
              || !Expressions.mayHaveEffects(
                  ((AssignmentTree) target.getParentPath().getLeaf()).getExpression())
          ? place
          : afterValue(scope, place, JavaModel.owner(variable));
    }
    String object = once.apply(Expressions.receiver(scope, path));
    if (!alsoRead) {
      return Place.of(setup, Expressions.property(scope, object, variable, path));
    }
    Place place = Place.of(setup, Expressions.instanceField(scope, object, variable, path));
    String read =
        scope.context.erasure.check(
            scope, place.read(), variable.asType(), scope.java.type(path), path);
    return new Place(setup, read, place.write());
  }

  /** The JVM initialises a static field's class only once it has the value to store. */
  private static Place afterValue(Scope scope, Place place, TypeElement owner) {
    String start =
        scope.context.choices.choose(
            () -> scope.context.statics.isNoticeable(owner),
            () -> "(value$$=>" + place.read() + "=value$$)(",
            "(" + place.read() + "=");
    return new Place(place.setup(), place.read(), value -> start + value + ")");
  }

  private static String save(Scope scope, String js, List<String> steps) {
    String name = scope.temporary();
    steps.add(name + "=" + js);
    return name;
  }
}
