package dev.bose.compiler.internal.translate;

import static dev.bose.compiler.internal.translate.JavaModel.child;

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
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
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

  private static final String GUARDED = "return classStatics(%1$s$held,%2$s=>{\n%3$s}%4$s)";

  private static final Pattern READ_ONLY =
      Pattern.compile(
          "java\\.util\\.((List|Set|Map)\\.(of|copyOf)|Collections\\.(empty|unmodifiable)|stream\\.Stream\\.toList)");

  private final Context context;
  private final JavaModel java;
  private final Map<TypeElement, Reach> classes = new LinkedHashMap<>();
  private final Map<VariableElement, Site> fields = new LinkedHashMap<>();
  private final Map<Tree, List<CallGraph.Use>> touched = new HashMap<>();
  private final Map<Tree, List<Element>> calls = new HashMap<>();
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

  /** Notes that the JVM would initialise a class, and so those that come before it. */
  void initialise(TypeElement type, Reach reach) {
    if (context.app.has(type) && classes.putIfAbsent(type, reach) == null) {
      prerequisites(type).forEach(parent -> initialise(parent, reach));
    }
  }

  /**
   * The superclass, and then the interfaces that have code for instances. An interface has none.
   */
  private List<TypeElement> prerequisites(TypeElement type) {
    Set<TypeElement> found = new LinkedHashSet<>();
    TypeElement parent = JavaModel.superclass(type);
    if (parent != null) {
      found.add(parent);
      addInterfaces(type, found);
    }
    return found.stream().filter(context.app::has).toList();
  }

  private void addInterfaces(TypeElement type, Set<TypeElement> found) {
    for (TypeMirror each : type.getInterfaces()) {
      TypeElement parent = java.classOf(each);
      addInterfaces(parent, found);
      if (JavaModel.methods(parent).stream()
          .anyMatch(method -> !JavaModel.isAbstract(method) && !JavaModel.isStatic(method))) {
        found.add(parent);
      }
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
            boolean effects = hasEffects(item) || isSeenToRun(item);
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
                        && (use.isAssigned() || canChange((VariableElement) use.target(), item)));
  }

  /** Whether an initialiser that the browser could run prints, or may throw into a catch clause. */
  private boolean isSeenToRun(TreePath item) {
    List<Element> called =
        calls.computeIfAbsent(
            item.getLeaf(),
            key ->
                context.calls.closure(List.of(item), use -> !use.deferred()).stream()
                    .map(CallGraph.Use::target)
                    .distinct()
                    .toList());
    boolean seen =
        called.stream().anyMatch(target -> java.describe(target).startsWith("java.io.PrintStream."))
            || (context.choices.ifCaught("ExceptionInInitializerError").getAsBoolean()
                && !isInert(item));
    return seen
        && (isUsedField(item)
            || (java.serverOnlyPart(
                        item.getLeaf() instanceof VariableTree ? java.element(item) : java.object)
                    == null
                && called.stream().allMatch(this::isAvailable)));
  }

  private boolean isAvailable(Element member) {
    TypeElement owner = JavaModel.owner(member);
    return context.app.has(owner)
        ? java.serverOnlyPart(member) == null
        : Classes.isRoot(owner)
            || (member instanceof ExecutableElement method
                && context.bindings.call(method, owner) != null);
  }

  /** Whether a field that the initialiser {@code item} uses may change, in itself or inside. */
  private boolean canChange(VariableElement field, TreePath item) {
    if (!field.getModifiers().contains(Modifier.FINAL)) {
      return true;
    }
    if (isReadOnlyCollection(field)) {
      // A block may be there to change the elements, whereas another field is derived from them.
      return !(item.getLeaf() instanceof VariableTree)
          && field.asType() instanceof DeclaredType type
          && !type.getTypeArguments().stream().allMatch(java::isPlainValue);
    }
    return !java.isPlainValue(field.asType());
  }

  /** Whether a field is for ever an array or a collection that nothing can be put in. */
  boolean isReadOnlyCollection(VariableElement field) {
    TreePath path = context.app.path(field);
    Tree value = ((VariableTree) path.getLeaf()).getInitializer();
    if (!field.getModifiers().contains(Modifier.FINAL)) {
      return false;
    }
    if (value instanceof NewArrayTree array) {
      return array.getInitializers() == null
          ? Objects.equals(
              Constants.of(java, child(child(path, array), array.getDimensions().get(0))), 0)
          : array.getInitializers().isEmpty();
    }
    return value instanceof MethodInvocationTree
        && READ_ONLY.matcher(java.describe(java.element(child(path, value)))).lookingAt();
  }

  /** The statement that initialises a class before its code runs, if anything could tell. */
  String trigger(TypeElement type) {
    return withEffects.contains(type) ? context.names.statics(type) + "();" : earlierTriggers(type);
  }

  private String earlierTriggers(TypeElement type) {
    return prerequisites(type).stream().map(this::trigger).collect(Collectors.joining());
  }

  /** Whether a program can tell when a class is initialised. */
  boolean isNoticeable(TypeElement type) {
    return !trigger(type).isEmpty();
  }

  List<Unit> units() {
    List<Unit> units = new ArrayList<>();
    for (TypeElement type : classes.keySet()) {
      String name = context.names.statics(type);
      StringBuilder body = new StringBuilder();
      for (VariableElement field : ElementFilter.fieldsIn(type.getEnclosedElements())) {
        if (fields.containsKey(field) && field.getKind() != ElementKind.ENUM_CONSTANT) {
          body.append(
              HOLDER + "." + context.names.field(field) + "=" + Js.zero(field.asType()) + ";");
        }
      }
      String parentTrigger = earlierTriggers(type);
      body.append(parentTrigger);
      for (TreePath item : context.app.initialisers(type, true)) {
        body.append(translated.getOrDefault(item.getLeaf(), ""));
      }
      String form = parentTrigger.isEmpty() && !mayThrow.contains(type) ? PLAIN : GUARDED;
      // The name is for the message of a second failure.
      boolean named = context.choices.ifCaught("NoClassDefFoundError").getAsBoolean();
      String label = named ? "," + Js.literal(java.binaryName(type)) : "";
      String code =
          ("const %1$s$held={};\nfunction %1$s(){" + form + "}")
              .formatted(name, HOLDER, body, label);
      units.add(new Unit(code, Map.of(name, facts.getOrDefault(type, Set.of()))));
    }
    return units;
  }
}
