package dev.bose.compiler.internal.capture;

import dev.bose.compiler.internal.source.AppTypes;
import dev.bose.compiler.internal.source.ErrorCode;
import dev.bose.compiler.internal.source.Hashes;
import dev.bose.compiler.internal.source.Problem;
import dev.bose.compiler.internal.translate.Capture;
import dev.bose.compiler.internal.translate.Translator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;

/** Visits the types of all the values that one capture may lead to. */
final class TypeWalk {
  private static final Set<String> VAGUE =
      Set.of(
          "java.lang.Object",
          "java.lang.Record",
          "java.lang.Enum",
          "java.lang.Comparable",
          "java.io.Serializable");

  /** A generic class can mention itself with ever longer arguments. */
  private static final int MAX_TYPE_LENGTH = 2000;

  /**
   * Where a value lies.
   *
   * @param certain false if its type is only a guess, so that only run time can refuse it
   * @param holder the nearest variable or field on the way to it
   */
  private record Place(String path, boolean certain, Element holder) {
    Place guessed() {
      return new Place(path, false, holder);
    }
  }

  private final AppTypes app;
  private final Types types;
  private final Translator translator;
  private final Set<String> facts;
  private final Capture capture;
  private final BiPredicate<Element, TypeMirror> functions;
  private final Set<String> needs = new TreeSet<>();
  private final Set<String> reads = new TreeSet<>();
  private final Set<String> layouts = new TreeSet<>();
  private final Set<Object> seen = new HashSet<>();
  private final Set<TypeElement> entered = new HashSet<>();

  TypeWalk(
      AppTypes app,
      Translator translator,
      Set<String> facts,
      Capture capture,
      BiPredicate<Element, TypeMirror> functions) {
    this.functions = functions;
    this.app = app;
    this.types = app.program.types();
    this.translator = translator;
    this.facts = facts;
    this.capture = capture;
  }

  void run() {
    visit(capture.type(), new Place(capture.name(), true, capture.element()));
  }

  /** The revivers. */
  Set<String> needs() {
    return needs;
  }

  /** The facts that decide which fields of these types are sent. */
  Set<String> reads() {
    return reads;
  }

  /** Changes when a field or an enum constant is added, removed or moved. */
  String layout() {
    return Hashes.of(layouts.toString(), 6);
  }

  private void visit(TypeMirror type, Place place) {
    if (type.getKind().isPrimitive()) {
      visit(types.boxedClass((PrimitiveType) type).asType(), place);
    } else if (type instanceof ArrayType array) {
      visitArray(array.getComponentType(), place);
    } else if (type instanceof WildcardType wildcard) {
      TypeMirror bound = wildcard.getExtendsBound();
      visit(bound == null ? named("java.lang.Object") : bound, place);
    } else if (type instanceof IntersectionType intersection) {
      intersection.getBounds().forEach(bound -> visit(bound, place.guessed()));
    } else if (type instanceof TypeVariable variable && seen.add(variable.asElement())) {
      var arguments = app.argumentsOf(variable);
      arguments.forEach(argument -> visit(argument, place.guessed()));
      if (arguments.isEmpty()) {
        visit(variable.getUpperBound(), place.guessed());
      }
    } else if (type instanceof DeclaredType declared && type.getKind() == TypeKind.DECLARED) {
      visitDeclared(declared, place);
    }
  }

  private void visitArray(TypeMirror component, Place place) {
    switch (component.getKind()) {
      case LONG -> needs.add("longArrayFromState");
      case DOUBLE, FLOAT -> needs.add("doubleArrayFromState");
      default -> needs.add("arrayFromState");
    }
    if (!component.getKind().isPrimitive()) {
      visit(component, place);
    }
  }

  private void visitDeclared(DeclaredType type, Place found) {
    TypeElement element = (TypeElement) type.asElement();
    // A lambda brings its own code and captures, which may lead back to the object that holds it.
    boolean lambda = !app.isServerOnly(element) && functions.test(found.holder(), type);
    if (lambda && !entered.isEmpty()) {
      allowCycles();
    }
    if (lambda && !app.classes().contains(element)) {
      visitSubclasses(type, found.guessed());
      return;
    }
    Place place = lambda ? found.guessed() : found;
    if (entered.stream().anyMatch(outer -> app.isSubclass(outer.asType(), type))) {
      allowCycles();
    }
    if (type.toString().length() > MAX_TYPE_LENGTH
        || !seen.add(List.of(AppTypes.key(type), place.certain()))) {
      return;
    }
    String name = element.getQualifiedName().toString();
    if (app.isServerOnly(element)) {
      refuse(ErrorCode.CAPTURE_SERVER_ONLY, type, place);
    } else if (LibraryValues.FRAMEWORK.containsKey(name)) {
      visitFramework(type, name, place);
    } else if (VAGUE.contains(name)) {
      visitVague(type, place.guessed());
    } else if (app.classes().contains(element)) {
      if (!visitSubclasses(type, place) && !app.isOpenToUsers(element)) {
        refuse(ErrorCode.CAPTURE_UNSENDABLE, type, place);
      }
    } else if (visitLibrary(type, place)) {
      visitArguments(type, place);
    } else if (!name.equals("java.lang.Void")) {
      refuse(ErrorCode.CAPTURE_UNSENDABLE, type, place);
    }
  }

  private void visitFramework(DeclaredType type, String name, Place place) {
    need(LibraryValues.FRAMEWORK.getOrDefault(name, ""));
    if (name.endsWith("Signal") || name.endsWith("Broadcast") || name.equals("dev.bose.Resource")) {
      visitArguments(type, new Place(place.path() + ".get()", place.certain(), place.holder()));
    }
    // Code in a field may well capture the object that holds it.
    if (!entered.isEmpty() && !name.equals("dev.bose.Signal")) {
      allowCycles();
    }
  }

  private void visitArguments(DeclaredType type, Place place) {
    boolean raw = !((TypeElement) type.asElement()).getTypeParameters().isEmpty();
    if (raw && type.getTypeArguments().isEmpty()) {
      visit(named("java.lang.Object"), place);
    }
    type.getTypeArguments().forEach(argument -> visit(argument, place));
  }

  /**
   * With no better clue, the value is taken to be a record or an enum that its file uses, or a
   * library value that any file uses: a service may well fill a {@code Map<String, Object>}.
   */
  private void visitVague(DeclaredType type, Place place) {
    for (TypeMirror used : app.usedIn(capture.use().getCompilationUnit())) {
      if (used instanceof DeclaredType declared && app.isSubclass(used, type)) {
        ElementKind kind = declared.asElement().getKind();
        if (kind == ElementKind.RECORD
            || kind == ElementKind.ENUM
            || used.toString().startsWith("java.")) {
          visit(used, place);
        }
      }
    }
    for (DeclaredType used : app.usedFromJdk()) {
      if (!VAGUE.contains(used.asElement().toString()) && app.isSubclass(used, type)) {
        needLibrary(used);
      }
    }
  }

  /**
   * Asks for the revivers of the library's classes of this type, and says whether there are any.
   */
  private boolean needLibrary(DeclaredType type) {
    List<LibraryValues.Kind> possible =
        LibraryValues.ALL.stream()
            .filter(kind -> app.isSubclass(named(kind.type()), type))
            .toList();
    List<LibraryValues.Kind> likely = possible.stream().filter(kind -> kind.isLikely(app)).toList();
    (likely.isEmpty() ? possible : likely).forEach(kind -> need(kind.reviver()));
    return !possible.isEmpty();
  }

  private boolean visitLibrary(DeclaredType type, Place place) {
    boolean known = needLibrary(type);
    // A functional interface of the library's nearly always holds a lambda.
    boolean open =
        type.asElement().getKind().isInterface()
            && !type.toString().startsWith("java.util.function.");
    return (open && visitSubclasses(type, place.guessed())) || known;
  }

  private boolean visitSubclasses(DeclaredType type, Place place) {
    boolean any = false;
    for (TypeElement candidate : app.subclassesOf(type)) {
      if (isRevivable(candidate)) {
        any = true;
        boolean exact = candidate.equals(type.asElement());
        visitClass(exact ? type : (DeclaredType) candidate.asType(), place);
      }
    }
    return any;
  }

  private boolean isRevivable(TypeElement type) {
    boolean concrete =
        type.getKind() == ElementKind.ENUM || !type.getModifiers().contains(Modifier.ABSTRACT);
    return concrete && app.isPlainClass(type) && !app.isServerOnly(type);
  }

  private void visitClass(DeclaredType type, Place place) {
    TypeElement element = (TypeElement) type.asElement();
    needs.add(translator.reviver(element));
    if (element.getKind() == ElementKind.ENUM) {
      layouts.add(ElementFilter.fieldsIn(element.getEnclosedElements()) + " of " + element);
      return;
    }
    entered.add(element);
    String made = "new:" + app.program.elements().getBinaryName(element);
    layouts.add(Fields.of(app, element) + " of " + element);
    for (VariableElement field : Fields.of(app, element)) {
      if (element.getKind() == ElementKind.RECORD) {
        needs.add("partialFromState");
      }
      String key = Fields.key(app, field);
      boolean compared = facts.contains("compare:" + key) && facts.contains(made);
      if (translator.texts().reliesOn(field)) {
        refuse(
            ErrorCode.CAPTURE_PATTERN,
            type,
            new Place(place.path() + "." + field.getSimpleName(), true, field));
      }
      if (app.isServerOnly(field) || !(compared || facts.contains("read:" + key))) {
        continue;
      }
      reads.add("read:" + key);
      if (compared) {
        reads.addAll(List.of("compare:" + key, made));
      }
      String path = place.path() + "." + field.getSimpleName();
      visit(types.asMemberOf(type, field), new Place(path, place.certain(), field));
    }
    entered.remove(element);
  }

  private void allowCycles() {
    needs.addAll(List.of("fillFromState", "lastOfState"));
  }

  private void need(String reviver) {
    if (!reviver.isEmpty()) {
      needs.add(reviver);
    }
  }

  private TypeMirror named(String name) {
    return app.program.type(name).asType();
  }

  private void refuse(ErrorCode code, TypeMirror type, Place place) {
    if (place.certain()) {
      throw new Problem(code, app.program.span(capture.use()), place.path(), type);
    }
  }
}
