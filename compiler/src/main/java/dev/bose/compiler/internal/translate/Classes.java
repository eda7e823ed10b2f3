package dev.bose.compiler.internal.translate;

import dev.bose.compiler.internal.library.Binding;
import dev.bose.compiler.internal.link.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** The JavaScript class for one of the application's, or for the lambdas of an interface. */
final class Classes {
  private static final Map<String, String> ROOTS =
      Map.of(
          "java.lang.Object",
          "JObject",
          "java.lang.Enum",
          "JEnum",
          "java.lang.Record",
          "JRecord",
          "java.lang.Number",
          "JOwnNumber");

  private static final String ITERABLE = "java.lang.Iterable";

  private final Context context;
  private final TypeElement type;
  private final boolean lambda;
  private final String name;
  // Sorted, so that the text does not depend on the order in which members were reached.
  private final SortedMap<String, String> methods = new TreeMap<>();
  private final Map<String, Set<String>> facts = new HashMap<>();

  Classes(Context context, TypeElement type, boolean lambda) {
    this.context = context;
    this.type = type;
    this.lambda = lambda;
    this.name = lambda ? context.names.lambdaClass(type) : context.names.type(type);
  }

  /** Whether a library class has no state for a constructor to set. */
  static boolean isRoot(TypeElement type) {
    return ROOTS.containsKey(type.getQualifiedName().toString());
  }

  /** The JavaScript class of a library class, if it has one. */
  static @Nullable String libraryClass(Context context, TypeElement type) {
    Binding binding = context.bindings.type(type);
    return binding != null && binding.kind() == Binding.Kind.CLASS
        ? binding.jsName()
        : ROOTS.get(type.getQualifiedName().toString());
  }

  void add(Members.Member member) {
    methods.put(member.name(), member.asMethod());
    facts.put(name + "." + member.name(), member.facts());
  }

  /** Adds a method that passes its arguments on; {@code call} is a call up to its arguments. */
  void forward(String selector, String call) {
    methods.putIfAbsent(selector, selector + "(...a$){return " + call + "...a$)}");
  }

  Unit unit() {
    List<String> members = new ArrayList<>(List.of(constructor()));
    members.add("className(){return " + Js.literal(context.java.binaryName(type)) + "}");
    for (TypeElement parent : context.java.supertypes(type)) {
      if (parent.getKind().isInterface() && context.app.has(parent)) {
        members.add(context.names.marker(parent) + "(){}");
      }
    }
    if (type.getKind().isInterface() && !lambda) {
      // This class has no instances: it is the interface's class literal.
      members.add(
          "static [Symbol.hasInstance](x$){return !!x$." + context.names.marker(type) + "}");
    } else if (type.getKind() == ElementKind.RECORD) {
      members.addAll(Records.members(context, type));
    } else if (type.getKind() == ElementKind.ENUM && type.getSimpleName().length() > 0) {
      members.add(enumValues());
    }
    members.addAll(reflection());
    members.addAll(methods.values());
    if (context.java.isSubclass(type, ITERABLE)
        && !context.java.isSubclass(Inheritance.base(context, type), ITERABLE)) {
      members.add(iteration());
    }
    String code =
        "class " + name + " extends " + superclass() + "{\n" + String.join("\n", members) + "\n}";
    return new Unit(code, Map.copyOf(facts));
  }

  /** What only some programs ask about a class. The linker drops the methods that none names. */
  private List<String> reflection() {
    List<String> members = new ArrayList<>();
    if (type.getQualifiedName().toString().contains("$")) {
      members.add("simpleClassName(){return " + Js.literal(type.getSimpleName().toString()) + "}");
      members.add("canonicalName(){return " + Js.literal(context.java.describe(type)) + "}");
    }
    if (context.java.isSubclass(type, "java.lang.Cloneable")) {
      members.add("allowsCloning(){}");
    }
    if (!Inheritance.functionalMethods(context, type).isEmpty()) {
      members.add("functionTypes(){return" + context.functions.names(type) + "}");
    }
    return members;
  }

  private String superclass() {
    TypeElement parent = JavaModel.superclass(type);
    if (parent != null && context.app.has(parent)) {
      return context.names.type(parent);
    }
    String library = parent == null ? null : libraryClass(context, parent);
    return library == null ? "JObject" : library;
  }

  private String constructor() {
    List<String> parameters = new ArrayList<>();
    StringBuilder body = new StringBuilder(lambda ? "" : context.statics.trigger(type));
    body.append("super();");
    if (lambda) {
      parameters.add("body$");
      body.append("this.body$=body$;");
    }
    for (VariableElement field : JavaModel.instanceFields(type)) {
      String property = context.names.field(field);
      boolean passed = type.getKind() == ElementKind.RECORD;
      if (passed) {
        parameters.add(property);
      }
      body.append("this." + property + "=" + (passed ? property : Js.zero(field.asType())) + ";");
    }
    if (!Inheritance.functionalMethods(context, type).isEmpty()) {
      body.append("return makeCallable(this);");
    }
    boolean empty = body.toString().equals("super();");
    return empty ? "" : "constructor(" + String.join(",", parameters) + "){" + body + "}";
  }

  private String enumValues() {
    return JavaModel.enumConstants(type).stream()
        .map(constant -> "s$." + context.names.field((VariableElement) constant))
        .collect(
            Collectors.joining(
                ",", "static values(){let s$=" + context.names.statics(type) + "();return[", "]}"));
  }

  /** What lets JavaScript's loops walk the application's own Iterable. */
  private String iteration() {
    ExecutableElement iterator = context.java.functionalMethod(context.java.named(ITERABLE));
    return "[Symbol.iterator](){return stepThrough(this."
        + context.names.selector(iterator)
        + "())}";
  }
}
