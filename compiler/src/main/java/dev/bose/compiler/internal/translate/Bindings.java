package dev.bose.compiler.internal.translate;

import dev.bose.compiler.internal.library.Binding;
import dev.bose.compiler.internal.library.Library;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Looks library types and members up in the table of {@code @java} tags. */
final class Bindings {
  private final JavaModel java;
  private final Library library = Library.load();

  Bindings(JavaModel java) {
    this.java = java;
  }

  @Nullable Binding type(TypeElement type) {
    return library.find(type.getQualifiedName().toString(), "");
  }

  /** The library's classes that extend {@code parent}. */
  List<TypeElement> subclasses(TypeElement parent) {
    return library.types().stream()
        .filter(name -> library.find(name, "") != null)
        .flatMap(name -> Stream.ofNullable(java.elements.getTypeElement(name)))
        .filter(type -> java.isSubclass(type, parent))
        .toList();
  }

  /** A field, a constructor or a static method. */
  @Nullable Binding member(Element member) {
    return find(JavaModel.owner(member).getQualifiedName().toString(), java.signature(member));
  }

  /** With one thread a StringBuffer is a StringBuilder, so it has no table of its own. */
  private @Nullable Binding find(String type, String member) {
    String owner = type.equals("java.lang.StringBuffer") ? "java.lang.StringBuilder" : type;
    Binding found = library.find(owner, member.replace("StringBuffer", "StringBuilder"));
    return found == null && member.contains("StringBuffer")
        ? library.find(owner, member.replace("StringBuffer", "CharSequence"))
        : found;
  }

  /** What a call becomes, looking in {@code receiver} and then in its supertypes. */
  @Nullable Binding call(ExecutableElement method, TypeElement receiver) {
    return JavaModel.isStatic(method) || method.getKind() == ElementKind.CONSTRUCTOR
        ? member(method)
        : search(method, receiver, this::find);
  }

  /** The JavaScript method that stands for {@code method}, if it is one. */
  @Nullable Binding method(ExecutableElement method) {
    String owner = JavaModel.owner(method).getQualifiedName().toString();
    // The library's ArrayList and HashMap are not built on its skeletons, so they lack those
    // methods.
    return search(
        method,
        JavaModel.owner(method),
        (type, member) ->
            type.startsWith("java.util.Abstract") && !type.equals(owner)
                ? null
                : library.findMethod(type, member));
  }

  /** Whether the library's class for {@code base} calls an override of {@code method}. */
  boolean isHook(TypeElement base, ExecutableElement method) {
    return library.findMethod(base.getQualifiedName().toString(), java.signature(method)) != null;
  }

  private @Nullable Binding search(
      ExecutableElement method,
      TypeElement receiver,
      BiFunction<String, String, @Nullable Binding> table) {
    List<TypeElement> types = new ArrayList<>(java.supertypes(receiver));
    if (!types.contains(JavaModel.owner(method))) {
      types.addAll(0, java.supertypes(JavaModel.owner(method)));
    }
    List<ExecutableElement> overridden = java.overridden(method);
    for (TypeElement type : types) {
      String name = type.getQualifiedName().toString();
      Binding found = table.apply(name, java.signature(method));
      for (ExecutableElement other : overridden) {
        if (found == null && java.isSubclass(type, JavaModel.owner(other))) {
          found = table.apply(name, java.signature(other));
        }
      }
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** Whether values of a library interface are JavaScript functions. */
  boolean isFunction(TypeElement type) {
    // Comparable and Iterable have one abstract method too, but their instances are objects.
    return java.elements.isFunctionalInterface(type)
        && (type.getAnnotation(FunctionalInterface.class) != null
            || type.getQualifiedName().toString().startsWith("dev.bose."));
  }

  /** Whether calling a library method means calling its receiver as a function. */
  boolean isFunctionCall(ExecutableElement method) {
    return JavaModel.isAbstract(method)
        && isFunction(JavaModel.owner(method))
        && !JavaModel.OBJECT_METHODS.contains(java.signature(method));
  }
}
