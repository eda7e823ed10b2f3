package dev.bose.server.internal.form;

import java.lang.annotation.Annotation;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * A place in the record that is being filled.
 *
 * @param name its name in the form, like {@code lines[17].count}
 * @param path its name in validation, where list indexes have no gaps
 * @param optional whether a blank field means that there is no value
 */
record Slot(Type type, String name, String path, int depth, boolean optional) {
  Class<?> raw() {
    return rawOf(type);
  }

  private static Class<?> rawOf(Type type) {
    if (type instanceof ParameterizedType generic) {
      return rawOf(generic.getRawType());
    } else if (type instanceof WildcardType wildcard) {
      return rawOf(wildcard.getUpperBounds()[0]);
    } else if (type instanceof TypeVariable || type instanceof GenericArrayType) {
      throw new IllegalStateException("A form cannot fill a " + type);
    }
    return (Class<?>) type;
  }

  /** The same field, as the item type of this array, collection or {@code Optional}. */
  Slot item() {
    Type item =
        type instanceof ParameterizedType generic
            ? generic.getActualTypeArguments()[0]
            : raw().getComponentType();
    return new Slot(item, name, path, depth, true);
  }

  Slot row(int nameIndex, int pathIndex) {
    return new Slot(
        item().type(), name + "[" + nameIndex + "]", path + "[" + pathIndex + "]", depth, false);
  }

  Slot component(RecordComponent component) {
    String dotted = (name.isEmpty() ? "" : ".") + component.getName();
    boolean nullable =
        Stream.of(component.getAnnotatedType(), component.getAccessor())
            .flatMap(annotated -> Arrays.stream(annotated.getAnnotations()))
            .map(Annotation::annotationType)
            .anyMatch(annotation -> annotation.getSimpleName().equals("Nullable"));
    return new Slot(component.getGenericType(), name + dotted, path + dotted, depth + 1, nullable);
  }
}
