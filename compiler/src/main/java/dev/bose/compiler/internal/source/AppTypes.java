package dev.bose.compiler.internal.source;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/** What the application's sources, taken as a closed world, say about the values in it. */
public final class AppTypes {
  public final Program program;
  private final Set<TypeElement> classes = new LinkedHashSet<>();
  private final Map<Element, Set<TypeElement>> subclasses = new HashMap<>();
  private final Set<Element> referenced = new HashSet<>();
  private final Map<Element, Map<Object, TypeMirror>> arguments = new HashMap<>();
  private final Map<CompilationUnitTree, Map<String, TypeMirror>> used = new HashMap<>();

  private final Set<DeclaredType> fromJdk = new LinkedHashSet<>();

  public AppTypes(Program program) {
    this.program = program;
    program.units().forEach(unit -> new Scanner(unit).scan(unit, null));
    classes.forEach(type -> noteSubclass(type, type));
  }

  private void noteSubclass(TypeElement type, Element parent) {
    if (subclasses.computeIfAbsent(parent, unused -> new LinkedHashSet<>()).add(type)) {
      for (TypeMirror next : program.types().directSupertypes(parent.asType())) {
        noteSubclass(type, ((DeclaredType) next).asElement());
      }
    }
  }

  /** The classes with source whose instances are of this type, its own among them. */
  public Set<TypeElement> subclassesOf(DeclaredType type) {
    return subclasses.getOrDefault(type.asElement(), Set.of());
  }

  /** The classes that have source. */
  public Set<TypeElement> classes() {
    return classes;
  }

  /** Whether this is a library without pages, whose users may bring the subclasses of a type. */
  public boolean isOpenToUsers(TypeElement type) {
    return type.getModifiers().containsAll(Set.of(Modifier.PUBLIC, Modifier.ABSTRACT))
        && !type.getModifiers().contains(Modifier.SEALED)
        && program.withoutCarried().units().stream()
            .noneMatch(unit -> program.file(unit).text().source().isUnderPages());
  }

  /** Whether any source has this identifier. */
  public boolean mentions(String word) {
    return program.identifiers().contains(word);
  }

  /** The types that a type variable stands for somewhere. */
  public Collection<TypeMirror> argumentsOf(TypeVariable variable) {
    return arguments.getOrDefault(variable.asElement(), Map.of()).values();
  }

  /**
   * All that a type variable can stand for; null unless every use shows it, as the calls of a
   * static method do.
   */
  public @Nullable Collection<TypeMirror> allArgumentsOf(TypeVariable variable) {
    Element owner = variable.asElement().getEnclosingElement();
    boolean closed =
        owner instanceof ExecutableElement
            && owner.getModifiers().contains(Modifier.STATIC)
            && classes.contains(owner.getEnclosingElement())
            && !referenced.contains(owner);
    return closed ? argumentsOf(variable) : null;
  }

  /** One type for each of the JDK's classes, boxes included, that some expression has. */
  public Collection<DeclaredType> usedFromJdk() {
    if (fromJdk.isEmpty()) {
      for (CompilationUnitTree unit : program.units()) {
        for (TypeMirror type : usedIn(unit)) {
          Element element =
              type instanceof PrimitiveType primitive && type.getKind().isPrimitive()
                  ? program.types().boxedClass(primitive)
                  : program.types().asElement(type);
          if (element instanceof TypeElement named && named.toString().startsWith("java.")) {
            fromJdk.add((DeclaredType) named.asType());
          }
        }
      }
    }
    return fromJdk;
  }

  /** The types of a file's expressions. */
  public Collection<TypeMirror> usedIn(CompilationUnitTree unit) {
    return used.getOrDefault(unit, Map.of()).values();
  }

  public boolean isSubclass(TypeMirror type, TypeMirror parent) {
    var types = program.types();
    return types.isSubtype(types.erasure(type), types.erasure(parent));
  }

  /** Whether a class's fields are all its state: it has no outer instance or library superclass. */
  public boolean isPlainClass(TypeElement type) {
    if (type.getKind() == ElementKind.RECORD || type.getKind() == ElementKind.ENUM) {
      return type.getNestingKind() != NestingKind.ANONYMOUS;
    }
    boolean inner =
        type.getNestingKind().isNested() && !type.getModifiers().contains(Modifier.STATIC);
    return !inner
        && program.types().asElement(type.getSuperclass()) instanceof TypeElement parent
        && (classes.contains(parent)
            ? isPlainClass(parent)
            : parent.getQualifiedName().contentEquals("java.lang.Object"));
  }

  /** Whether an element is marked {@code @ServerOnly}, or is a class that inherits the mark. */
  public boolean isServerOnly(Element element) {
    boolean marked =
        element.getAnnotationMirrors().stream()
            .anyMatch(mark -> mark.getAnnotationType().toString().equals("dev.bose.ServerOnly"));
    return marked
        || (element instanceof TypeElement
            && program.types().directSupertypes(element.asType()).stream()
                .anyMatch(parent -> isServerOnly(((DeclaredType) parent).asElement())));
  }

  /** Equal for equal types. The text alone is not enough: variables of two methods print alike. */
  public static Object key(TypeMirror type) {
    List<Object> parts = new ArrayList<>(List.of(type.toString()));
    if (type instanceof TypeVariable variable) {
      parts.add(variable.asElement());
    } else if (type instanceof ArrayType array) {
      parts.add(key(array.getComponentType()));
    } else if (type instanceof WildcardType wildcard && wildcard.getExtendsBound() != null) {
      parts.add(key(wildcard.getExtendsBound()));
    } else if (type instanceof DeclaredType declared) {
      declared.getTypeArguments().forEach(argument -> parts.add(key(argument)));
    }
    return parts;
  }

  private void bind(TypeMirror declared, TypeMirror actual) {
    if (declared instanceof TypeVariable variable && declared.getKind() == TypeKind.TYPEVAR) {
      arguments
          .computeIfAbsent(variable.asElement(), unused -> new LinkedHashMap<>())
          .put(key(actual), actual);
    } else if (declared instanceof DeclaredType a && actual instanceof DeclaredType b) {
      bindAll(a.getTypeArguments(), b.getTypeArguments());
    } else if (declared instanceof ArrayType a && actual instanceof ArrayType b) {
      bind(a.getComponentType(), b.getComponentType());
    } else if (declared instanceof WildcardType a && actual instanceof WildcardType b) {
      if (a.getExtendsBound() != null && b.getExtendsBound() != null) {
        bind(a.getExtendsBound(), b.getExtendsBound());
      } else if (a.getSuperBound() != null && b.getSuperBound() != null) {
        bind(a.getSuperBound(), b.getSuperBound());
      }
    }
  }

  private void bindAll(List<? extends TypeMirror> declared, List<? extends TypeMirror> actual) {
    for (int i = 0; i < declared.size() && i < actual.size(); i++) {
      bind(declared.get(i), actual.get(i));
    }
  }

  private final class Scanner extends TreePathScanner<@Nullable Void, @Nullable Void> {
    private final Map<String, TypeMirror> types = new LinkedHashMap<>();
    private final Set<TypeMirror> seen = new HashSet<>();

    Scanner(CompilationUnitTree unit) {
      used.put(unit, types);
    }

    @Override
    public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
      if (tree != null && getCurrentPath() != null) {
        note(new TreePath(getCurrentPath(), tree));
      }
      return super.scan(tree, null);
    }

    private void note(TreePath path) {
      Tree tree = path.getLeaf();
      if (tree instanceof ClassTree
          && program.trees().getElement(path) instanceof TypeElement type) {
        classes.add(type);
      } else if (tree instanceof MemberReferenceTree) {
        referenced.add(program.trees().getElement(path));
      } else if (tree instanceof MethodInvocationTree call) {
        noteCall(new TreePath(path, call.getMethodSelect()));
      }
      TypeMirror type = program.trees().getTypeMirror(path);
      if (type == null || !seen.add(type)) {
        return;
      }
      noteArguments(type);
      if (tree instanceof ExpressionTree) {
        types.putIfAbsent(type.toString(), type);
      }
    }

    private void noteArguments(TypeMirror type) {
      if (type instanceof DeclaredType declared && type.getKind() == TypeKind.DECLARED) {
        bind(declared.asElement().asType(), declared);
        declared.getTypeArguments().forEach(this::noteArguments);
      }
    }

    private void noteCall(TreePath callee) {
      if (program.trees().getElement(callee) instanceof ExecutableElement method
          && !method.getTypeParameters().isEmpty()
          && program.trees().getTypeMirror(callee) instanceof ExecutableType actual) {
        ExecutableType declared = (ExecutableType) method.asType();
        bindAll(declared.getParameterTypes(), actual.getParameterTypes());
        bind(declared.getReturnType(), actual.getReturnType());
      }
    }
  }
}
