package dev.bose.compiler.internal.translate;

import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.bose.compiler.internal.link.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;

/**
 * Static fields and class initialisation, which is lazy as on the JVM. Only the initialisers that
 * can affect a field that browser code uses are kept, so a class may also hold a logger or a pool.
 */
final class Statics {
  /** Where browser code first uses a field. */
  record Site(Reach reach, TreePath use) {}

  private static final String HOLDER = "statics$$";

  /** Initialisers that cannot throw do without the exception classes that report a failure. */
  private static final String PLAIN =
      "const %2$s=%1$s$held;if(!%2$s.started){%2$s.started=1;\n%3$s}return %2$s";

  private static final String GUARDED = "return classStatics(%1$s$held,%2$s=>{\n%3$s})";

  private final Context context;
  private final JavaModel java;
  private final Map<TypeElement, Reach> classes = new LinkedHashMap<>();
  private final Map<VariableElement, Site> fields = new LinkedHashMap<>();
  private final Map<Tree, List<CallGraph.Use>> touched = new HashMap<>();
  private final Map<Tree, String> translated = new HashMap<>();
  private final Map<TypeElement, Set<String>> facts = new HashMap<>();
  private final Set<TypeElement> withEffects = new HashSet<>();
  private final Set<TypeElement> mayThrow = new HashSet<>();

  Statics(Context context) {
    this.context = context;
    this.java = context.java;
  }

  /** A static field of the application's, which can also be assigned to. */
  String field(Scope scope, VariableElement field, TreePath use) {
    TypeElement owner = JavaModel.owner(field);
    fields.putIfAbsent(field, new Site(scope.reach, use));
    initialise(owner, scope.reach(field, use));
    return context.names.statics(owner) + "()." + context.names.field(field);
  }

  /** Notes that the JVM would initialise a class, and so its superclasses. */
  void initialise(TypeElement type, Reach reach) {
    for (TypeElement at = type; at != null && context.app.has(at); at = JavaModel.superclass(at)) {
      classes.putIfAbsent(at, reach);
    }
  }

  Map<VariableElement, Site> usedFields() {
    return fields;
  }

  /** Queues the initialisers that the fields used so far depend on. */
  void queueInitialisers() {
    classes.forEach(
        (type, reach) -> {
          for (TreePath item : context.app.initialisers(type, true)) {
            boolean effects = hasEffects(item);
            if (effects) {
              withEffects.add(type);
            }
            if ((effects || isUsedField(item))
                && translated.putIfAbsent(item.getLeaf(), "") == null) {
              context.reached.later(reach, scope -> translate(scope, type, item));
            }
          }
        });
  }

  private void translate(Scope scope, TypeElement type, TreePath item) {
    translated.put(item.getLeaf(), Members.initialiser(scope, item, HOLDER));
    if (!isInert(item)) {
      mayThrow.add(type);
    }
    facts.computeIfAbsent(type, key -> new TreeSet<>()).addAll(scope.facts);
  }

  /** Whether an initialiser is made of constants, arrays, lambdas and the plainest collections. */
  private boolean isInert(TreePath path) {
    Tree tree = path.getLeaf();
    List<? extends Tree> parts;
    if (tree instanceof VariableTree field) {
      parts = List.of(field.getInitializer());
    } else if (tree instanceof NewArrayTree array && array.getInitializers() != null) {
      parts = array.getInitializers();
    } else if (tree instanceof NewClassTree creation && isInertConstructor(path)) {
      parts = creation.getArguments();
    } else if (tree instanceof MethodInvocationTree call
        && java.describe(java.element(path)).startsWith("java.util.List.of(")) {
      parts = call.getArguments();
    } else {
      return tree instanceof LambdaExpressionTree || Constants.of(java, path) != null;
    }
    return parts.stream().allMatch(part -> isInert(JavaModel.child(path, part)));
  }

  private boolean isInertConstructor(TreePath creation) {
    ExecutableElement constructor = (ExecutableElement) java.element(creation);
    TypeElement type = JavaModel.owner(constructor);
    if (!context.app.has(type)) {
      return constructor.getParameters().isEmpty();
    }
    // Constructors that only assign their parameters to fields, as those of most enums do.
    List<TreePath> body = new ArrayList<>(context.app.initialisers(type, false));
    body.add(context.app.path(constructor));
    return context.calls.closure(body, use -> true).stream()
            .allMatch(
                use ->
                    use.target().getKind() == ElementKind.CONSTRUCTOR
                        && Classes.isRoot(JavaModel.owner(use.target())))
        && type.getKind() != ElementKind.CLASS;
  }

  private boolean isUsedField(TreePath item) {
    return item.getLeaf() instanceof VariableTree
        && (fields.containsKey(java.element(item))
            || java.element(item).getKind() == ElementKind.ENUM_CONSTANT);
  }

  private boolean hasEffects(TreePath item) {
    List<CallGraph.Use> uses =
        touched.computeIfAbsent(
            item.getLeaf(),
            key ->
                context.calls.closure(List.of(item), use -> true).stream()
                    .filter(use -> use.target() instanceof VariableElement)
                    .toList());
    // A block that touches no field is there for some other effect, which must not get lost.
    return (uses.isEmpty() && !(item.getLeaf() instanceof VariableTree))
        || uses.stream()
            .anyMatch(
                use ->
                    fields.containsKey(use.target())
                        && (use.isAssigned() || canChange((VariableElement) use.target())));
  }

  /** Whether a field may differ from what its initialiser made it, in itself or inside. */
  boolean canChange(VariableElement field) {
    if (!field.getModifiers().contains(Modifier.FINAL)) {
      return true;
    }
    if (java.unboxed(field.asType()) != TypeKind.NONE || java.isString(field.asType())) {
      return false;
    }
    TreePath path = context.app.path(field);
    if (((VariableTree) path.getLeaf()).getInitializer() instanceof MethodInvocationTree call) {
      Element factory = java.element(JavaModel.child(path, call));
      return !java.describe(factory)
          .matches("java\\.util\\.(List|Set|Map)\\.(of|ofEntries|copyOf)\\(.*");
    }
    return true;
  }

  /** The statement that initialises a class before its code runs, if anything could tell. */
  String trigger(TypeElement type) {
    for (TypeElement at = type; at != null; at = JavaModel.superclass(at)) {
      if (withEffects.contains(at)) {
        return context.names.statics(at) + "();";
      }
    }
    return "";
  }

  List<Unit> units() {
    List<Unit> units = new ArrayList<>();
    for (TypeElement type : classes.keySet()) {
      String name = context.names.statics(type);
      TypeElement parent = JavaModel.superclass(type);
      StringBuilder body = new StringBuilder();
      for (VariableElement field : ElementFilter.fieldsIn(type.getEnclosedElements())) {
        if (fields.containsKey(field) && field.getKind() != ElementKind.ENUM_CONSTANT) {
          body.append(
              HOLDER + "." + context.names.field(field) + "=" + Js.zero(field.asType()) + ";");
        }
      }
      String parentTrigger = parent == null ? "" : trigger(parent);
      body.append(parentTrigger);
      for (TreePath item : context.app.initialisers(type, true)) {
        body.append(translated.getOrDefault(item.getLeaf(), ""));
      }
      String form = parentTrigger.isEmpty() && !mayThrow.contains(type) ? PLAIN : GUARDED;
      String code =
          ("const %1$s$held={};\nfunction %1$s(){" + form + "}").formatted(name, HOLDER, body);
      units.add(new Unit(code, Map.of(name, facts.getOrDefault(type, Set.of()))));
    }
    return units;
  }
}
