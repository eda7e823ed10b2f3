package dev.bose.server.internal.live;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a {@link Shape}, and finds it again in a later request. */
final class Shapes {
  private static final ClassValue<String> NAMES =
      new ClassValue<>() {
        @Override
        protected String computeValue(Class<?> shape) {
          Set<String> layout = new LinkedHashSet<>();
          describe(typeOf(shape), layout);
          return shape.getName() + "/" + Integer.toHexString(layout.toString().hashCode());
        }
      };

  private Shapes() {}

  static Type type(Shape<?> shape) {
    return typeOf(shape.getClass());
  }

  private static Type typeOf(Class<?> shape) {
    return ((ParameterizedType) shape.getGenericInterfaces()[0]).getActualTypeArguments()[0];
  }

  /** A name that changes with the fields of the type, since a page revives those by position. */
  static String name(Shape<?> shape) {
    return NAMES.get(shape.getClass());
  }

  /** The shape of a name from a sealed token; null if this build has none like it. */
  static @Nullable Shape<?> find(String name, ClassLoader loader) {
    try {
      Constructor<?> constructor =
          Class.forName(name.substring(0, name.indexOf('/')), true, loader)
              .getDeclaredConstructor();
      constructor.setAccessible(true);
      return constructor.newInstance() instanceof Shape<?> shape && name(shape).equals(name)
          ? shape
          : null;
    } catch (ReflectiveOperationException otherBuild) {
      return null;
    }
  }

  private static void describe(@Nullable Type type, Set<String> layout) {
    if (type == null || !layout.add(type.getTypeName())) {
      return;
    }
    if (type instanceof ParameterizedType generic) {
      describe(generic.getRawType(), layout);
      Arrays.stream(generic.getActualTypeArguments())
          .forEach(argument -> describe(argument, layout));
    } else if (type instanceof WildcardType wildcard) {
      describe(wildcard.getUpperBounds()[0], layout);
    } else if (type instanceof Class<?> own && own.getClassLoader() != null) {
      describe(own.getComponentType(), layout);
      describe(own.getGenericSuperclass(), layout);
      Arrays.stream(own.isSealed() ? own.getPermittedSubclasses() : new Class<?>[0])
          .forEach(each -> describe(each, layout));
      for (Field field : own.getDeclaredFields()) {
        if (field.isEnumConstant() || !Modifier.isStatic(field.getModifiers())) {
          layout.add(own.getName() + "#" + field.getName());
          describe(field.getGenericType(), layout);
        }
      }
    }
  }
}
