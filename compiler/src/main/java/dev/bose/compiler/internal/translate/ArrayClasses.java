package dev.bose.compiler.internal.translate;

import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.util.TreePath;
import dev.bose.compiler.internal.link.Unit;
import dev.bose.compiler.internal.source.Hashes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * The classes of arrays. An array is given its class only in a program that can tell: one that asks
 * for it, or stores into an array that may be of a narrower type than it seems.
 */
final class ArrayClasses {
  private final Context context;
  private final JavaModel java;
  private final Map<String, Unit> units = new HashMap<>();
  // The erased element types of arrays that are stored into, and of arrays seen as a supertype's.
  private final Map<String, TypeMirror> stored = new HashMap<>();
  private final Map<String, TypeMirror> widened = new HashMap<>();
  private boolean observed;

  ArrayClasses(Context context) {
    this.context = context;
    this.java = context.java;
  }

  boolean areNeeded() {
    return observed;
  }

  /** Notes that the program depends on the class of some array. */
  void observe() {
    observed = true;
  }

  /** An array that is known to be of exactly {@code type}. */
  String created(Scope scope, String js, TypeMirror type, TreePath use) {
    return context.choices.wrap(this::areNeeded, "typedArray", js, () -> name(scope, type, use));
  }

  /** An expression of an array type, where it may be taken for some other type. */
  String converted(Scope scope, TreePath path, String js) {
    TypeMirror type = java.type(path);
    TypeMirror element = java.component(type);
    TypeMirror target = element == null ? null : Targets.of(scope, path, false);
    if (element != null && becomesText(path, target)) {
      observe();
    }
    if (element == null
        || target == null
        || target.getKind() == TypeKind.VOID
        || TypeTests.isCertain(java, target, type)) {
      return js;
    }
    if (java.component(target) != null && !isLibraryArgument(path)) {
      note(widened, element);
    }
    // One from the server has no class yet, and this is the last place that can tell it.
    return hasSubtypes(element) ? js : created(scope, js, type, path);
  }

  /** An array's own text, unlike that of {@code Arrays.toString}, begins with its class. */
  private boolean becomesText(TreePath path, @Nullable TypeMirror target) {
    TreePath parent = path.getParentPath();
    return switch (parent.getLeaf().getKind()) {
      case PLUS, PLUS_ASSIGNMENT -> true;
      case MEMBER_SELECT -> java.element(parent).getSimpleName().contentEquals("toString");
      case METHOD_INVOCATION ->
          target != null
              && java.component(target) == null
              && isLibraryArgument(path)
              && ObjectMethods.showsArguments(java.element(parent));
      default -> false;
    };
  }

  private boolean isLibraryArgument(TreePath path) {
    TreePath parent = path.getParentPath();
    return parent.getLeaf() instanceof MethodInvocationTree
        && !context.app.has(JavaModel.owner(java.element(parent)));
  }

  /** Notes a store into an array of {@code element}, and says whether it could ever fail. */
  boolean noteStore(TypeMirror element) {
    boolean doubtful = hasSubtypes(element);
    if (doubtful) {
      note(stored, element);
    }
    return doubtful;
  }

  private void note(Map<String, TypeMirror> types, TypeMirror element) {
    if (types.putIfAbsent(java.erasedName(element, true), element) == null) {
      for (TypeMirror narrow : widened.values()) {
        for (TypeMirror wide : stored.values()) {
          observed |=
              TypeTests.isCertain(java, narrow, wide) && !TypeTests.isCertain(java, wide, narrow);
        }
      }
    }
  }

  private boolean hasSubtypes(TypeMirror type) {
    TypeMirror inner = java.innermost(type);
    TypeElement named = java.classOf(inner);
    if (context.app.has(named)) {
      return context.app.classes().stream()
          .anyMatch(other -> !other.equals(named) && java.isSubclass(other, named));
    }
    return !inner.getKind().isPrimitive() && !named.getModifiers().contains(Modifier.FINAL);
  }

  /** The JavaScript class for an array type, which is declared from now on. */
  String name(Scope scope, TypeMirror type, TreePath use) {
    observe();
    String name = "array$of" + Hashes.of(java.runtimeName(type), 7);
    if (!units.containsKey(name)) {
      String code =
          "class %s extends JArrayClass{\n%s\n}".formatted(name, members(scope, type, use));
      units.put(name, new Unit(code, Map.of()));
    }
    return name;
  }

  private String members(Scope scope, TypeMirror type, TreePath use) {
    TypeMirror element = Objects.requireNonNull(java.component(type));
    List<String> members = new ArrayList<>();
    members.add("className(){return " + Js.literal(java.runtimeName(type)) + "}");
    members.add("simpleClassName(){return " + Js.literal(java.erasedName(type, false)) + "}");
    members.add(
        supertypeNames(type).stream()
            .map(Js::literal)
            .collect(Collectors.joining(",", "static arraySupertypes(){return[", "]}")));
    if (java.component(element) != null) {
      members.add("static rowClass(){return " + name(scope, element, use) + "}");
    } else if (!element.getKind().isPrimitive()
        && TypeTests.isExact(context, java.classOf(element))) {
      String test = TypeTests.test(scope, new Value("x$", java.object.asType()), element, use);
      members.add("static holdsElement(x$){return " + test + "}");
    }
    return String.join("\n", members);
  }

  /** The array types that an array of {@code type} is an instance of, as the JVM names them. */
  private List<String> supertypeNames(TypeMirror type) {
    TypeMirror element = Objects.requireNonNull(java.component(type));
    if (element.getKind().isPrimitive()) {
      return List.of(java.runtimeName(type));
    }
    if (java.component(element) == null) {
      return java.supertypes(java.classOf(element)).stream()
          .map(parent -> "[L" + java.binaryName(parent) + ";")
          .toList();
    }
    return Stream.concat(
            supertypeNames(element).stream(),
            Stream.of("Ljava.lang.Object;", "Ljava.lang.Cloneable;", "Ljava.io.Serializable;"))
        .map(name -> "[" + name)
        .toList();
  }

  Collection<Unit> units() {
    return units.values();
  }
}
