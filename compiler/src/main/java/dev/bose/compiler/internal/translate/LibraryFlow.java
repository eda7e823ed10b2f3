package dev.bose.compiler.internal.translate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** What the JDK's methods do with a static field's value, for {@link Mutations} to follow. */
final class LibraryFlow {
  private static final Pattern MUTATOR =
      Pattern.compile(
          "(add|put|remove|retain|clear|set|replace|sort|compute|merge|offer|poll|push|pop|append"
              + "|insert|delete|reverse|flip|increment|decrement|getAnd|updateAnd|accumulateAnd"
              + "|compareAnd)([A-Z].*)?");
  private static final Pattern STATIC_MUTATOR =
      Pattern.compile(
          "sort|parallelSort|shuffle|reverse|rotate|swap|fill|setAll|addAll|replaceAll|copy");
  private static final Pattern VIEW =
      Pattern.compile(
          "iterator|listIterator|keySet|values|entrySet|reversed|asList|requireNonNull.*"
              + "|(sub|head|tail|descending|navigable|synchronized)[A-Z].*");

  private final Context context;
  private final JavaModel java;
  private final Map<String, TypeMirror> parts = new HashMap<>();

  /** {@code type} is the field's. */
  LibraryFlow(Context context, TypeMirror type) {
    this.context = context;
    this.java = context.java;
    addParts(type);
  }

  private void addParts(TypeMirror type) {
    List<TypeMirror> inner = new ArrayList<>(held(type));
    if (context.app.has(java.classOf(type))) {
      JavaModel.instanceFields(java.classOf(type)).forEach(field -> inner.add(field.asType()));
    }
    for (TypeMirror part : inner) {
      if (canLeadToChange(part, true) && parts.putIfAbsent(part.toString(), part) == null) {
        addParts(part);
      }
    }
  }

  private List<? extends TypeMirror> held(TypeMirror type) {
    TypeMirror bound = java.bounds(type).get(0);
    if (bound instanceof ArrayType array) {
      return List.of(array.getComponentType());
    }
    return bound instanceof DeclaredType declared ? declared.getTypeArguments() : List.of();
  }

  /** False for what cannot change, and for another's container of such things. */
  boolean canLeadToChange(TypeMirror type, boolean own) {
    if (type.getKind() == TypeKind.VOID
        || java.isPlainValue(type)
        || isConstant(java.classOf(type))) {
      return false;
    }
    return own
        || held(type).isEmpty()
        || held(type).stream().anyMatch(inner -> canLeadToChange(inner, true));
  }

  /** An enum or a record of plain final values. Most static fields are one, or hold only those. */
  private boolean isConstant(TypeElement type) {
    return (type.getKind() == ElementKind.RECORD
            || (type.getKind() == ElementKind.ENUM && type.getModifiers().contains(Modifier.FINAL)))
        && JavaModel.instanceFields(type).stream()
            .allMatch(
                field ->
                    field.getModifiers().contains(Modifier.FINAL)
                        && java.isPlainValue(field.asType()));
  }

  /** Whether the field's value may hold objects of this type. */
  boolean isPart(TypeMirror type) {
    return parts.values().stream()
        .map(part -> java.bounds(part).get(0))
        .filter(part -> !java.types.isSameType(part, java.object.asType()))
        .anyMatch(
            part -> java.types.isAssignable(type, part) || java.types.isAssignable(part, type));
  }

  /** Whether what is taken out of a container belongs to the field. */
  boolean isOwn(TypeMirror item, boolean containerIsOwn) {
    return containerIsOwn || isPart(item);
  }

  boolean isJdk(ExecutableElement method) {
    return java.describe(JavaModel.owner(method)).startsWith("java.");
  }

  boolean changesReceiver(ExecutableElement method) {
    String owner = java.describe(JavaModel.owner(method));
    return !JavaModel.isStatic(method)
        && ((owner.startsWith("java.util.") && !owner.matches(".*\\.(regex|stream)\\..*"))
            || owner.contains("StringBu"))
        && MUTATOR.matcher(method.getSimpleName()).matches();
  }

  boolean changesArgument(ExecutableElement method, int index) {
    return switch (java.describe(JavaModel.owner(method))) {
      case "java.lang.System" -> index == 2;
      case "java.util.Arrays", "java.util.Collections" ->
          index == 0 && STATIC_MUTATOR.matcher(method.getSimpleName()).matches();
      default -> false;
    };
  }

  /** Whether the result may hold what went in, rather than only what a function made of it. */
  boolean passesOn(ExecutableElement method) {
    return !method.getSimpleName().toString().matches("(map|flatMap).*");
  }

  boolean givesOwn(ExecutableElement method, TypeMirror result, boolean own) {
    if (VIEW.matcher(method.getSimpleName()).matches() || java.is(result, "java.util.Map.Entry")) {
      return own;
    }
    return method.getReturnType().getKind() == TypeKind.TYPEVAR
        && !method.getSimpleName().contentEquals("collect")
        && isOwn(result, own);
  }
}
