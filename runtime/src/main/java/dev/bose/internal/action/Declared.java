package dev.bose.internal.action;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A declared type with its type variables resolved. An array's one argument is its element. */
record Declared(Class<?> raw, List<Declared> arguments) {
  private static final Declared ANY = new Declared(Object.class, List.of());

  static Declared of(Type type) {
    return of(type, Map.of());
  }

  private static Declared of(Type type, Map<Type, Declared> variables) {
    if (type instanceof Class<?> plain) {
      return new Declared(
          plain, plain.isArray() ? List.of(of(plain.getComponentType())) : List.of());
    } else if (type instanceof ParameterizedType generic) {
      return new Declared(
          (Class<?>) generic.getRawType(),
          Arrays.stream(generic.getActualTypeArguments()).map(t -> of(t, variables)).toList());
    } else if (type instanceof GenericArrayType array) {
      Declared element = of(array.getGenericComponentType(), variables);
      return new Declared(element.raw.arrayType(), List.of(element));
    } else if (type instanceof WildcardType wildcard) {
      return of(wildcard.getUpperBounds()[0], variables);
    }
    return variables.getOrDefault(type, ANY);
  }

  Declared argument(int index) {
    return index < arguments.size() ? arguments.get(index) : ANY;
  }

  /** The types of this class's fields. */
  List<Declared> fields() {
    Map<Type, Declared> variables = new HashMap<>();
    for (Declared type = this; type != null; type = type.superclass(variables)) {
      TypeVariable<?>[] parameters = type.raw.getTypeParameters();
      for (int i = 0; i < parameters.length; i++) {
        variables.put(parameters[i], type.argument(i));
      }
    }
    return Structure.of(raw).types().stream().map(type -> of(type, variables)).toList();
  }

  private @Nullable Declared superclass(Map<Type, Declared> variables) {
    Type parent = raw.getGenericSuperclass();
    return parent == null ? null : of(parent, variables);
  }

  /** The concrete classes that a sealed type permits, at any depth. */
  List<Declared> alternatives() {
    List<Declared> found = new ArrayList<>();
    if (!Modifier.isAbstract(raw.getModifiers()) || raw.isEnum()) {
      found.add(this);
    }
    if (raw.isSealed() && !raw.isEnum()) {
      for (Class<?> permitted : raw.getPermittedSubclasses()) {
        found.addAll(narrow(permitted).alternatives());
      }
    }
    return found;
  }

  /** A direct subtype, with the type arguments that it passes on to this type. */
  private Declared narrow(Class<?> subtype) {
    Map<Type, Declared> variables = new HashMap<>();
    List<Type> parents = new ArrayList<>(List.of(subtype.getGenericInterfaces()));
    parents.add(subtype.getGenericSuperclass());
    for (Type parent : parents) {
      if (parent instanceof ParameterizedType generic && generic.getRawType().equals(raw)) {
        Type[] passed = generic.getActualTypeArguments();
        for (int i = 0; i < passed.length; i++) {
          variables.put(passed[i], argument(i));
        }
      }
    }
    return new Declared(
        subtype, Arrays.stream(subtype.getTypeParameters()).map(t -> of(t, variables)).toList());
  }
}
