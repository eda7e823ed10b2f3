package dev.bose.compiler.internal.translate;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.bose.compiler.internal.library.PossibleTexts;
import dev.bose.compiler.internal.link.Entry;
import dev.bose.compiler.internal.link.Unit;
import dev.bose.compiler.internal.source.AppTypes;
import dev.bose.compiler.internal.source.ErrorCode;
import dev.bose.compiler.internal.source.Problems;
import dev.bose.compiler.internal.source.Program;
import dev.bose.compiler.internal.source.Span;
import dev.bose.internal.state.Shape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/**
 * Translates entries, and then as much of the application as they reach. What cannot be translated
 * is added to the problems, never thrown.
 */
public final class Translator {
  private final Context context;
  private final SharedStatics sharedStatics;
  private final Map<Tree, TreePath> handlers = new LinkedHashMap<>();
  private final Map<String, Unit> revivers = new HashMap<>();

  /** {@code program} must have been analyzed without errors. */
  public Translator(Program program, Problems problems, Intrinsics intrinsics) {
    context = new Context(program, problems, intrinsics);
    sharedStatics = new SharedStatics(context, handlers);
  }

  /** An entry whose code {@code arrowFunction} writes, having declared the captures. */
  public Entry entry(
      String key, Entry.Kind kind, TreePath origin, Function<JsScope, String> arrowFunction) {
    Span span = context.program.span(origin);
    boolean handler = kind == Entry.Kind.HANDLER;
    if (handler) {
      handlers.put(origin.getLeaf(), origin);
    }
    String[] code = {"()=>{}"};
    Set<String> facts = new TreeSet<>();
    context.reached.attempt(
        new Reach(null, handler ? "the handler" : "the live code", span),
        scope -> {
          List<String> hoisted = new ArrayList<>();
          String function = scope.hoistingInto(hoisted, () -> arrowFunction.apply(scope));
          code[0] =
              hoisted.isEmpty()
                  ? function
                  : "(...all$$)=>{" + Js.let(hoisted) + "return(" + function + ")(...all$$)}";
          facts.addAll(scope.facts);
        });
    return new Entry(key, kind, span, code[0], new TreeSet<>(), facts);
  }

  /**
   * The name of a function that rebuilds an instance from the server without running constructors.
   * It takes the boxed values of all instance fields, superclass first, with null for one that was
   * not sent; or, for an enum, the ordinal.
   */
  public String reviver(TypeElement appClass) {
    String name = Shape.reviverName(context.java.binaryName(appClass));
    if (!revivers.containsKey(name)) {
      revivers.put(name, new Unit("function " + name + "(){}", Map.of()));
      Span span = context.program.span(context.app.path(appClass));
      Reach reach = new Reach(null, "the state of " + context.java.describe(appClass), span);
      context.reached.attempt(
          reach,
          scope ->
              revivers.put(name, new Unit("function " + name + revive(scope, appClass), Map.of())));
    }
    return name;
  }

  private String revive(Scope scope, TypeElement type) {
    TreePath path = context.app.path(type);
    if (type.getKind() == ElementKind.ENUM) {
      return "(n$){return " + context.reached.type(scope, type, path) + ".values()[n$]}";
    }
    context.reached.instantiate(type, scope.reach);
    List<VariableElement> fields = new ArrayList<>();
    for (TypeElement at = type; at != null && context.app.has(at); at = JavaModel.superclass(at)) {
      fields.addAll(0, JavaModel.instanceFields(at));
      if (!context.environments.of(at).isEmpty()) {
        throw scope.refuse(
            ErrorCode.UNTRANSLATABLE, path, "An inner class's instance from the server");
      }
    }
    List<String> parameters = fields.stream().map(field -> scope.fresh()).toList();
    List<String> values = new ArrayList<>();
    List<String> properties = new ArrayList<>();
    for (int i = 0; i < fields.size(); i++) {
      var declared = fields.get(i).asType();
      boolean inBox = !Conversions.boxClass(declared.getKind()).isEmpty();
      values.add(parameters.get(i) + (inBox ? "?.v" : ""));
      properties.add(context.names.field(fields.get(i)) + ":" + values.get(i));
    }
    String created = "new " + context.names.type(type);
    String object =
        type.getKind() == ElementKind.RECORD
            ? Js.call(created, values)
            : Js.call("Object.assign", created + "()", "{" + String.join(",", properties) + "}");
    return "(" + String.join(",", parameters) + "){return " + object + "}";
  }

  /** The JavaScript class of one of the application's classes; an enum's has {@code values()}. */
  public String className(TypeElement appClass) {
    TreePath path = context.app.path(appClass);
    Reach reach = new Reach(null, context.java.describe(appClass), context.program.span(path));
    return context.reached.type(new Scope(context, reach), appClass, path);
  }

  /** What the sources say about the texts that are used as patterns. */
  public PossibleTexts texts() {
    return context.texts;
  }

  /** What the sources say about the application's types. */
  public AppTypes appTypes() {
    return context.appTypes;
  }

  /** The property that holds an instance field, in the representation of the field's type. */
  public String fieldName(VariableElement field) {
    return context.names.field(field);
  }

  /** Translates all that the entries reach. It may be called again after more were added. */
  public List<Unit> finish() {
    context.reached.drain();
    sharedStatics.check();
    List<Unit> units = new ArrayList<>(context.reached.units());
    units.addAll(context.statics.units());
    units.addAll(revivers.values());
    units.addAll(context.arrays.units());
    units.replaceAll(unit -> new Unit(context.choices.settle(unit.code()), unit.facts()));
    units.sort(Comparator.comparing(Unit::code));
    return units;
  }

  /**
   * An entry as it must be linked, once the last {@link #finish} has shown which checks it needs.
   */
  public Entry settled(Entry entry) {
    String code = context.choices.settle(entry.code());
    return new Entry(entry.key(), entry.kind(), entry.origin(), code, entry.needs(), entry.facts());
  }
}
