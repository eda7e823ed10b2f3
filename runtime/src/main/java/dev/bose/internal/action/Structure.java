package dev.bose.internal.action;

import dev.bose.ActionException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The fields of a record or class, and how to make one from their values: by a constructor that
 * takes them all in order, so that its checks apply, or else by one that takes nothing.
 */
final class Structure {
  private static final ClassValue<Structure> STRUCTURES =
      new ClassValue<>() {
        @Override
        protected Structure computeValue(Class<?> type) {
          return new Structure(type);
        }
      };

  private final List<Field> fields = new ArrayList<>();
  private final List<Type> types;
  private final @Nullable Constructor<?> constructor;

  private Structure(Class<?> type) {
    boolean open = collect(type);
    types = fields.stream().map(Field::getGenericType).toList();
    constructor = open && !Modifier.isAbstract(type.getModifiers()) ? constructorOf(type) : null;
  }

  static Structure of(Class<?> type) {
    return STRUCTURES.get(type);
  }

  private boolean collect(@Nullable Class<?> type) {
    if (type == null || type == Object.class || type == Record.class) {
      return true;
    }
    boolean open = collect(type.getSuperclass()) && type.getClassLoader() != null;
    for (Field field : type.getDeclaredFields()) {
      if (!Modifier.isStatic(field.getModifiers())) {
        open &= !field.isSynthetic() && field.trySetAccessible();
        fields.add(field);
      }
    }
    return open;
  }

  private @Nullable Constructor<?> constructorOf(Class<?> type) {
    Object[] all = fields.stream().map(Field::getType).toArray();
    Constructor<?> found = null;
    for (Constructor<?> candidate : type.getDeclaredConstructors()) {
      if (Arrays.equals(candidate.getParameterTypes(), all) && candidate.trySetAccessible()) {
        return candidate;
      } else if (candidate.getParameterCount() == 0 && candidate.trySetAccessible()) {
        found = candidate;
      }
    }
    return found;
  }

  boolean canCreate() {
    return constructor != null;
  }

  List<Type> types() {
    return types;
  }

  String name(int field) {
    return fields.get(field).getName();
  }

  List<@Nullable Object> values(Object instance) {
    List<@Nullable Object> values = new ArrayList<>(fields.size());
    try {
      for (Field field : fields) {
        values.add(field.get(instance));
      }
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("The fields were made accessible", e);
    }
    return values;
  }

  /** An instance with these values. A constructor that throws has refused them. */
  Object create(@Nullable Object[] values) {
    Constructor<?> maker = Objects.requireNonNull(constructor);
    try {
      Object instance =
          maker.getParameterCount() == 0 ? maker.newInstance() : maker.newInstance(values);
      // A class's constructor may take two fields of one type in the other order.
      for (int i = 0; !(instance instanceof Record) && i < values.length; i++) {
        fields.get(i).set(instance, values[i]);
      }
      return instance;
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof ActionException meant) {
        throw meant;
      }
      throw new IllegalArgumentException("A constructor refused its values.", e);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Cannot make a " + maker.getDeclaringClass().getName(), e);
    }
  }
}
