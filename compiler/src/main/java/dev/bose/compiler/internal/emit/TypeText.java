package dev.bose.compiler.internal.emit;

import com.sun.source.util.TreePath;
import dev.bose.compiler.internal.source.ErrorCode;
import dev.bose.compiler.internal.source.Problem;
import dev.bose.compiler.internal.source.Program;
import java.util.Locale;
import java.util.stream.Collectors;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;

/**
 * Types as Java. One that only javac can name becomes its nearest supertype.
 *
 * @param variables whether the type variables around {@code use} are in scope for the text
 */
record TypeText(Program program, TreePath use, boolean variables) {
  /** For a static context. */
  TypeText(Program program, TreePath use) {
    this(program, use, false);
  }

  static TypeText inPlace(Program program, TreePath use) {
    return new TypeText(program, use, true);
  }

  String of(TypeMirror type) {
    if (type.getKind().isPrimitive()) {
      return type.getKind().name().toLowerCase(Locale.ROOT);
    } else if (type instanceof ArrayType array) {
      return of(array.getComponentType()) + "[]";
    } else if (type instanceof IntersectionType intersection) {
      return erased(intersection.getBounds().get(0));
    } else if (type instanceof TypeVariable variable && isCaptured(variable)) {
      TypeMirror bound = variable.getUpperBound();
      return bound.toString().contains("capture#") ? erased(bound) : of(bound);
    } else if (type instanceof DeclaredType declared) {
      return declared(declared);
    } else if (type instanceof TypeVariable variable && variables) {
      return variable.asElement().getSimpleName().toString();
    }
    throw new Problem(ErrorCode.ACTION_TYPE_VARIABLE, program.span(use), type);
  }

  String boxed(TypeMirror type) {
    return of(
        type instanceof PrimitiveType primitive
            ? program.types().boxedClass(primitive).asType()
            : type);
  }

  private String declared(DeclaredType type) {
    TypeElement element = (TypeElement) type.asElement();
    if (element.getNestingKind() == NestingKind.ANONYMOUS) {
      return of(
          element.getInterfaces().isEmpty()
              ? element.getSuperclass()
              : element.getInterfaces().get(0));
    }
    String name = element.getQualifiedName().toString();
    return type.getTypeArguments().isEmpty()
        ? name
        : type.getTypeArguments().stream()
            .map(this::argument)
            .collect(Collectors.joining(",", name + "<", ">"));
  }

  private String argument(TypeMirror type) {
    if (type instanceof WildcardType wildcard) {
      if (wildcard.getSuperBound() != null) {
        return "? super " + of(wildcard.getSuperBound());
      }
      return wildcard.getExtendsBound() == null
          ? "?"
          : "? extends " + of(wildcard.getExtendsBound());
    }
    boolean widened =
        type instanceof IntersectionType
            || (type instanceof TypeVariable variable && isCaptured(variable));
    return widened ? "? extends " + of(type) : of(type);
  }

  private String erased(TypeMirror type) {
    return of(program.types().erasure(type));
  }

  private static boolean isCaptured(TypeVariable variable) {
    return variable.toString().startsWith("capture#");
  }
}
