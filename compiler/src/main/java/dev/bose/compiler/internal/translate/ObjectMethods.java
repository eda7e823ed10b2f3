package dev.bose.compiler.internal.translate;

import com.sun.source.util.TreePath;
import dev.bose.internal.action.Texts;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;

/**
 * Finds, from static types, whose {@code toString}, {@code equals} and {@code hashCode} may run.
 * The linker goes by names, and nearly every page uses these three; were it left to decide, every
 * field of every record would be read, and so sent.
 */
final class ObjectMethods {
  /** Whose fields a use reads: no record's, those with a generated method, or every record's. */
  private enum Reads {
    NONE,
    GENERATED,
    ALL
  }

  private static final Set<String> SHOWS_ARGUMENTS =
      Set.of(
          "toString",
          "deepToString",
          "valueOf",
          "format",
          "formatted",
          "append",
          "insert",
          "print",
          "println",
          "printf");
  private static final Set<String> EXPORTS_ARGUMENTS =
      Set.of("dev.bose.Browser", "dev.bose.JsValue");
  private static final Set<String> COMPARES_ARGUMENTS =
      Set.of(
          "equals",
          "deepEquals",
          "hashCode",
          "deepHashCode",
          "hash",
          "contains",
          "containsAll",
          "containsValue",
          "indexOf",
          "lastIndexOf",
          "indexOfSubList",
          "remove",
          "removeAll",
          "removeElement",
          "removeFirstOccurrence",
          "removeLastOccurrence",
          "retainAll",
          "search",
          "frequency",
          "disjoint",
          "mismatch",
          "isEqual",
          "replace");

  private static final Set<String> COMPARES_RECEIVER = Set.of("equals", "hashCode", "distinct");

  private final Scope scope;
  private final JavaModel java;
  private final ExecutableElement method;
  private final TreePath use;
  private final Reads reads;
  private final Set<TypeElement> records = new HashSet<>();
  private final Set<TypeElement> subclasses = new HashSet<>();
  private final Set<TypeMirror> variables = new HashSet<>();

  private ObjectMethods(Scope scope, String name, TreePath use, Reads reads) {
    this.scope = scope;
    this.java = scope.java;
    this.use = use;
    this.reads = reads;
    this.method =
        JavaModel.methods(java.object).stream()
            .filter(candidate -> candidate.getSimpleName().contentEquals(name))
            .findFirst()
            .orElseThrow();
  }

  /** Whether a library method turns its arguments into text. */
  static boolean showsArguments(Element method) {
    return SHOWS_ARGUMENTS.contains(method.getSimpleName().toString());
  }

  /** Notes that a value of {@code type} becomes text. */
  static void show(Scope scope, TypeMirror type, TreePath use) {
    new ObjectMethods(scope, "toString", use, Reads.GENERATED).visit(type, false);
  }

  /** Notes that a value of {@code type} is compared or hashed. */
  static void compare(Scope scope, TypeMirror type, TreePath use) {
    new ObjectMethods(scope, "equals", use, Reads.GENERATED).visit(type, false);
    new ObjectMethods(scope, "hashCode", use, Reads.GENERATED).visit(type, false);
  }

  /** Notes what a call does with its receiver and arguments, unless it has source to tell. */
  static void noteCall(Scope scope, Call call) {
    ExecutableElement method = call.method();
    TypeElement owner = JavaModel.owner(method);
    if (scope.context.app.has(owner)
        && !JavaModel.OBJECT_METHODS.contains(scope.java.signature(method))) {
      return;
    }
    String name = method.getSimpleName().toString();
    List<TypeMirror> all = new ArrayList<>(List.of(call.result()));
    for (Value argument : call.arguments()) {
      if (EXPORTS_ARGUMENTS.contains(owner.getQualifiedName().toString())) {
        new ObjectMethods(scope, "toString", call.use(), Reads.ALL).visit(argument.type(), false);
      } else if (showsArguments(method) || scope.java.isSubclass(owner, "java.lang.Throwable")) {
        show(scope, argument.type(), call.use());
      } else if (COMPARES_ARGUMENTS.contains(name) && !name.equals("equals")) {
        compare(scope, argument.type(), call.use());
      }
    }
    Value receiver = call.receiver();
    if (receiver == null) {
      if (name.equals("equals")) {
        compare(scope, call.arguments().get(0).type(), call.use());
      }
    } else {
      all.add(receiver.type());
      if (owner.getQualifiedName().contentEquals("dev.bose.Action")
          && !call.arguments().isEmpty()) {
        scope.fact("calls:" + inputOf(scope.java, receiver.type()));
      }
      if (name.equals("toString") || name.equals("printStackTrace")) {
        show(scope, receiver.type(), call.use());
      } else if (COMPARES_RECEIVER.contains(name)) {
        compare(scope, receiver.type(), call.use());
      } else if (scope.java.isSubclass(owner, "dev.bose.Signal") && !name.equals("mutate")) {
        // A signal ignores an equal value. Fields that nothing reads cannot make a visible change.
        new ObjectMethods(scope, "equals", call.use(), Reads.NONE).visit(receiver.type(), false);
      }
    }
    boolean fills = method.getKind() == ElementKind.CONSTRUCTOR || receiver == null;
    all.forEach(type -> noteKeys(scope, type, fills, call.use()));
  }

  /** The class of an action's argument, which releases its `passed:` facts; a star if unknown. */
  private static String inputOf(JavaModel java, TypeMirror action) {
    return java.is(action, "dev.bose.Action")
            && action instanceof DeclaredType declared
            && !declared.getTypeArguments().isEmpty()
            && declared.getTypeArguments().get(0).getKind() == TypeKind.DECLARED
        ? java.types.erasure(declared.getTypeArguments().get(0)).toString()
        : "*";
  }

  /**
   * Sets hash their elements and maps their keys, whichever method is called. A set of entries is a
   * map's view, which hashes nothing, unless the call {@code fills} a new one.
   */
  private static void noteKeys(Scope scope, TypeMirror type, boolean fills, TreePath use) {
    if (type.getKind() != TypeKind.DECLARED) {
      return;
    }
    JavaModel java = scope.java;
    DeclaredType declared = (DeclaredType) type;
    for (String kind : List.of("Set", "Map")) {
      if (java.isSubclass(java.classOf(type), "java.util." + kind)
          && !java.isSubclass(java.classOf(type), "java.util.Sorted" + kind)) {
        TypeMirror keys =
            java.types.asMemberOf(
                declared, java.named("java.util." + kind).getTypeParameters().get(0));
        if (fills || !java.is(keys, "java.util.Map.Entry")) {
          compare(scope, keys, use);
        }
      }
    }
    declared.getTypeArguments().forEach(argument -> noteKeys(scope, argument, fills, use));
  }

  /** With {@code instantiated}, type variables are skipped: their arguments are visited anyway. */
  private void visit(TypeMirror type, boolean instantiated) {
    if (type.getKind() == TypeKind.TYPEVAR && (instantiated || !variables.add(type))) {
      return;
    }
    var arguments =
        type instanceof TypeVariable variable
            ? scope.context.appTypes.allArgumentsOf(variable)
            : null;
    if (arguments != null) {
      arguments.forEach(argument -> visit(argument, false));
      return;
    }
    TypeMirror bound = java.bounds(type).get(0);
    TypeMirror component = java.component(bound);
    if (component != null) {
      visit(component, instantiated);
    } else if (bound instanceof DeclaredType declared) {
      TypeElement element = java.classOf(declared);
      if (declared.getTypeArguments().isEmpty() && !element.getTypeParameters().isEmpty()) {
        visit(java.object.asType(), false);
      }
      declared.getTypeArguments().forEach(argument -> visit(argument, instantiated));
      scope.context.reached.call(scope, method, element, use);
      if (scope.context.app.has(element)
          && element.getSuperclass() instanceof DeclaredType parent
          && !Classes.isRoot(Inheritance.base(scope.context, element))
          && subclasses.add(element)) {
        // As in `class Team extends ArrayList<User>`.
        parent.getTypeArguments().forEach(argument -> visit(argument, true));
      }
      for (TypeElement candidate : scope.context.app.classes()) {
        if (candidate.getKind() == ElementKind.RECORD && java.isSubclass(candidate, element)) {
          visitRecord(candidate, element);
        }
      }
    }
  }

  private boolean isScalar(TypeMirror type) {
    return type.getKind().isPrimitive()
        || type.getKind() == TypeKind.ARRAY
        || (type instanceof DeclaredType declared
            && Texts.typeNames().contains(declared.asElement().toString()));
  }

  private void visitRecord(TypeElement record, TypeElement declared) {
    boolean written = scope.context.app.has(java.implementation(method, record));
    if ((written && reads != Reads.ALL) || !records.add(record)) {
      return;
    }
    for (VariableElement field : JavaModel.instanceFields(record)) {
      if (reads != Reads.NONE && method.getSimpleName().contentEquals("toString")) {
        if (!declared.equals(java.object)) {
          // An Object could be any record, so there it is left to the check of what is sent.
          scope.checkAllowed(field, use);
          if (reads == Reads.GENERATED && field.asType().getKind() == TypeKind.ARRAY) {
            scope.context.arrays.observe();
          }
        }
        scope.fact(scope.names.readFact(field));
      } else if (reads != Reads.NONE) {
        // The server sends a fingerprint in place of a scalar that is only compared.
        String read = scope.names.readFact(field);
        scope.fact(isScalar(field.asType()) ? read.replaceFirst("read:", "compare:") : read);
      }
      visit(field.asType(), !declared.getTypeParameters().isEmpty());
    }
  }
}
