package dev.bose.compiler.internal.translate;

import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.bose.compiler.internal.source.Program;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Questions about Java's types and members, which know nothing of JavaScript. */
final class JavaModel {
  private static final Map<String, TypeKind> BOXES =
      Map.of(
          "java.lang.Boolean", TypeKind.BOOLEAN,
          "java.lang.Byte", TypeKind.BYTE,
          "java.lang.Short", TypeKind.SHORT,
          "java.lang.Character", TypeKind.CHAR,
          "java.lang.Integer", TypeKind.INT,
          "java.lang.Long", TypeKind.LONG,
          "java.lang.Float", TypeKind.FLOAT,
          "java.lang.Double", TypeKind.DOUBLE);
  static final Set<String> OBJECT_METHODS = Set.of("toString()", "equals(Object)", "hashCode()");

  final Trees trees;
  final Types types;
  final Elements elements;
  final TypeElement object;
  private final Map<TypeElement, List<TypeElement>> supertypes = new HashMap<>();

  JavaModel(Program program) {
    trees = program.trees();
    types = program.types();
    elements = program.elements();
    object = named("java.lang.Object");
  }

  static TreePath child(TreePath parent, Tree tree) {
    return new TreePath(parent, tree);
  }

  static TreePath unwrap(TreePath path) {
    return path.getLeaf() instanceof ParenthesizedTree inner
        ? unwrap(child(path, inner.getExpression()))
        : path;
  }

  static boolean isStatic(Element element) {
    return element.getModifiers().contains(Modifier.STATIC);
  }

  static boolean isAbstract(Element element) {
    return element.getModifiers().contains(Modifier.ABSTRACT);
  }

  static boolean isPrivate(Element element) {
    return element.getModifiers().contains(Modifier.PRIVATE);
  }

  /** The innermost class around a member, a local variable or a nested class. */
  static TypeElement owner(Element element) {
    Element around = Objects.requireNonNull(element.getEnclosingElement());
    return around instanceof TypeElement type ? type : owner(around);
  }

  static @Nullable TypeElement superclass(TypeElement type) {
    return type.getSuperclass() instanceof DeclaredType declared
        ? (TypeElement) declared.asElement()
        : null;
  }

  static List<ExecutableElement> methods(TypeElement type) {
    return ElementFilter.methodsIn(type.getEnclosedElements());
  }

  static List<VariableElement> instanceFields(TypeElement type) {
    return ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
        .filter(field -> !isStatic(field))
        .toList();
  }

  static List<Element> enumConstants(TypeElement type) {
    return type.getEnclosedElements().stream()
        .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
        .collect(Collectors.toList());
  }

  /** Whether a type is a type variable, or an array of one. */
  static boolean isVariable(TypeMirror type) {
    return type instanceof ArrayType array
        ? isVariable(array.getComponentType())
        : type.getKind() == TypeKind.TYPEVAR;
  }

  /** Whether erasure takes nothing from a type. */
  static boolean isReifiable(TypeMirror type) {
    if (type instanceof ArrayType array) {
      return isReifiable(array.getComponentType());
    }
    if (type instanceof DeclaredType declared) {
      return declared.getTypeArguments().stream()
          .allMatch(
              argument ->
                  argument instanceof WildcardType wildcard
                      && wildcard.getExtendsBound() == null
                      && wildcard.getSuperBound() == null);
    }
    return type.getKind() != TypeKind.TYPEVAR;
  }

  TypeElement named(String name) {
    return Objects.requireNonNull(elements.getTypeElement(name), name);
  }

  TypeMirror type(TreePath path) {
    return Objects.requireNonNull(trees.getTypeMirror(path), "no type");
  }

  Element element(TreePath path) {
    return Objects.requireNonNull(trees.getElement(path), "no element");
  }

  TypeMirror primitive(TypeKind kind) {
    return types.getPrimitiveType(kind);
  }

  /** The types that a value of {@code type} is known to have, with variables at their bounds. */
  List<TypeMirror> bounds(TypeMirror type) {
    if (type instanceof TypeVariable variable) {
      return bounds(variable.getUpperBound());
    }
    if (type instanceof WildcardType wildcard) {
      return bounds(Objects.requireNonNullElse(wildcard.getExtendsBound(), object.asType()));
    }
    if (type instanceof IntersectionType intersection) {
      return intersection.getBounds().stream().flatMap(part -> bounds(part).stream()).toList();
    }
    return List.of(type);
  }

  /** The class that a type erases to; Object for what has none. */
  TypeElement classOf(TypeMirror type) {
    return types.erasure(bounds(type).get(0)) instanceof DeclaredType declared
        ? (TypeElement) declared.asElement()
        : object;
  }

  @Nullable TypeMirror component(TypeMirror type) {
    return bounds(type).get(0) instanceof ArrayType array ? array.getComponentType() : null;
  }

  /** The type itself, or what an array of any number of dimensions holds. */
  TypeMirror innermost(TypeMirror type) {
    TypeMirror component = component(type);
    return component == null ? type : innermost(component);
  }

  boolean is(TypeMirror type, String name) {
    return classOf(type).getQualifiedName().contentEquals(name);
  }

  boolean isString(TypeMirror type) {
    return is(type, "java.lang.String");
  }

  /** Whether a type is a primitive, a box or String. */
  boolean isPlainValue(TypeMirror type) {
    return unboxed(type) != TypeKind.NONE || isString(type);
  }

  /** The kind of a primitive or of what a box holds; {@code NONE} for any other type. */
  TypeKind unboxed(TypeMirror type) {
    return type.getKind().isPrimitive()
        ? type.getKind()
        : BOXES.getOrDefault(classOf(type).getQualifiedName().toString(), TypeKind.NONE);
  }

  /** The type and all its supertypes, nearest first, and Object last. */
  List<TypeElement> supertypes(TypeElement type) {
    return supertypes.computeIfAbsent(type, this::findSupertypes);
  }

  private List<TypeElement> findSupertypes(TypeElement type) {
    List<TypeElement> found = new ArrayList<>(List.of(type));
    for (int i = 0; i < found.size(); i++) {
      List<TypeMirror> direct = new ArrayList<>(found.get(i).getInterfaces());
      direct.add(0, found.get(i).getSuperclass());
      direct.stream().map(this::classOf).filter(next -> !found.contains(next)).forEach(found::add);
    }
    found.remove(object);
    found.add(object);
    return found;
  }

  boolean isSubclass(TypeElement type, TypeElement parent) {
    return supertypes(type).contains(parent);
  }

  boolean isSubclass(TypeElement type, String parent) {
    return supertypes(type).stream().anyMatch(t -> t.getQualifiedName().contentEquals(parent));
  }

  /** Whether {@code method}, as a member of {@code type}, is or overrides {@code other}. */
  boolean covers(ExecutableElement method, ExecutableElement other, TypeElement type) {
    return method.equals(other)
        || (method.getSimpleName().equals(other.getSimpleName())
            && (elements.overrides(method, other, type)
                || elements.overrides(method, other, owner(method))));
  }

  /** Every method that {@code method} overrides, nearest first. */
  List<ExecutableElement> overridden(ExecutableElement method) {
    TypeElement type = owner(method);
    return supertypes(type).stream()
        .flatMap(parent -> methods(parent).stream())
        .filter(other -> !other.equals(method) && covers(method, other, type))
        .toList();
  }

  /** What a call of {@code method} runs on an instance of {@code type}. It may be abstract. */
  ExecutableElement implementation(ExecutableElement method, TypeElement type) {
    TypeElement first = type.getKind().isInterface() ? object : type;
    boolean ofObject = OBJECT_METHODS.contains(signature(method));
    for (TypeElement at = first; at != null; at = superclass(at)) {
      for (ExecutableElement candidate : methods(at)) {
        if (covers(candidate, method, type)
            || (ofObject && signature(candidate).equals(signature(method)))) {
          return candidate;
        }
      }
    }
    ExecutableElement best = method;
    for (TypeElement parent : supertypes(type)) {
      for (ExecutableElement candidate : methods(parent)) {
        if (covers(candidate, method, type) && isSubclass(parent, owner(best))) {
          best = candidate;
        }
      }
    }
    return best;
  }

  /** The one abstract method of a functional interface. */
  ExecutableElement functionalMethod(TypeElement type) {
    return supertypes(type).stream()
        .flatMap(parent -> methods(parent).stream())
        .filter(method -> isAbstract(method) && isAbstract(implementation(method, type)))
        .findFirst()
        .orElseThrow();
  }

  /** A member as the library's table writes it, like {@code substring(int,int)}. */
  String signature(Element member) {
    if (!(member instanceof ExecutableElement method)) {
      return member.getSimpleName().toString();
    }
    return method.getParameters().stream()
        .map(parameter -> erasedName(parameter.asType(), false))
        .collect(Collectors.joining(",", method.getSimpleName() + "(", ")"));
  }

  String erasedName(TypeMirror type, boolean qualified) {
    TypeMirror component = component(type);
    if (component != null) {
      return erasedName(component, qualified) + "[]";
    }
    if (type.getKind().isPrimitive()) {
      return primitive(type.getKind()).toString();
    }
    return qualified ? binaryName(classOf(type)) : classOf(type).getSimpleName().toString();
  }

  /** The name that {@code Class.getName} gives to the erasure of a reference type. */
  String runtimeName(TypeMirror type) {
    TypeMirror component = component(type);
    if (component == null) {
      return binaryName(classOf(type));
    }
    return "["
        + switch (component.getKind()) {
          case BOOLEAN -> "Z";
          case LONG -> "J";
          case BYTE, SHORT, CHAR, INT, FLOAT, DOUBLE -> component.getKind().name().substring(0, 1);
          default ->
              component(component) == null
                  ? "L" + runtimeName(component) + ";"
                  : runtimeName(component);
        };
  }

  String binaryName(TypeElement type) {
    return elements.getBinaryName(type).toString();
  }

  /** The element, or the one around it, that is marked {@code @ServerOnly}. */
  @Nullable Element serverOnlyPart(Element element) {
    Element at = element;
    while (at != null
        && at.getAnnotationMirrors().stream()
            .noneMatch(mark -> is(mark.getAnnotationType(), "dev.bose.ServerOnly"))) {
      at = at.getEnclosingElement();
    }
    return at;
  }

  /** A type or member as an error names it. */
  String describe(Element element) {
    if (element instanceof TypeElement type) {
      return type.getQualifiedName().length() == 0
          ? binaryName(type)
          : type.getQualifiedName().toString();
    }
    return element.getKind() == ElementKind.CONSTRUCTOR
        ? signature(element).replace("<init>", "new " + describe(owner(element)))
        : describe(owner(element)) + "." + signature(element);
  }
}
