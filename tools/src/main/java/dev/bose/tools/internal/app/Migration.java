package dev.bose.tools.internal.app;

import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Carries a value over to the newest classes. Objects of replaced classes are rebuilt, field by
 * field; the JDK's containers are refilled. Whatever holds nothing outdated stays the same object.
 */
@SuppressWarnings("ReferenceEquality") // Identity is how it tells that nothing was rebuilt.
final class Migration {
  private final Classes classes;
  private final IdentityHashMap<Object, Object> done = new IdentityHashMap<>();

  Migration(Classes classes) {
    this.classes = classes;
  }

  /** Throws, checked or not, if the value does not fit what its classes have become. */
  @Nullable Object carry(@Nullable Object value) throws ReflectiveOperationException {
    if (value == null) {
      return null;
    }
    Object known = done.putIfAbsent(value, value);
    if (known != null) {
      return known;
    }
    Object carried = rebuild(value);
    done.put(value, carried);
    return carried;
  }

  private Object rebuild(Object value) throws ReflectiveOperationException {
    if (value instanceof Enum<?> constant) {
      Class<?> type = classes.newest(constant.getDeclaringClass());
      return type == constant.getDeclaringClass() ? value : read(type, constant.name());
    }
    Class<?> type = classes.newest(value.getClass());
    if (type.isArray()) {
      return value instanceof Object[] items ? array(items, type) : value;
    }
    if (!isJdk(type)) {
      return type.isRecord() ? record(value, type) : object(value, type);
    }
    if (value instanceof Collection<?> items) {
      return collection(items);
    } else if (value instanceof Map<?, ?> entries) {
      return map(entries);
    } else if (value instanceof Optional<?> optional) {
      return Optional.ofNullable(carry(optional.orElse(null)));
    } else if (value instanceof AtomicReference<?> reference) {
      Object content = carry(reference.get());
      return content == reference.get() ? value : new AtomicReference<>(content);
    }
    return value;
  }

  private Object array(Object[] items, Class<?> type) throws ReflectiveOperationException {
    Object[] target =
        type == items.getClass()
            ? items
            : (Object[]) Array.newInstance(type.getComponentType(), items.length);
    done.put(items, target);
    for (int i = 0; i < items.length; i++) {
      Array.set(target, i, carry(items[i]));
    }
    return target;
  }

  private Object record(Object value, Class<?> type) throws ReflectiveOperationException {
    RecordComponent[] components = type.getRecordComponents();
    Class<?>[] types = new Class<?>[components.length];
    @Nullable Object[] values = new Object[components.length];
    boolean same = type == value.getClass();
    for (int i = 0; i < components.length; i++) {
      Object old = open(value.getClass().getDeclaredField(components[i].getName())).get(value);
      types[i] = components[i].getType();
      values[i] = carry(old);
      same &= values[i] == old;
    }
    Constructor<?> constructor = type.getDeclaredConstructor(types);
    constructor.setAccessible(true);
    return same ? value : constructor.newInstance(values);
  }

  private Object object(Object value, Class<?> type) throws ReflectiveOperationException {
    boolean replaced = type != value.getClass();
    if (!replaced && !classes.isAppClass(type)) {
      return value;
    }
    Object target = replaced ? allocate(type) : value;
    done.put(value, target);
    Class<?> from = value.getClass();
    Class<?> to = type;
    for (; !isJdk(to); from = from.getSuperclass(), to = to.getSuperclass()) {
      for (Field field : to.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())) {
          open(field).set(target, carry(open(from.getDeclaredField(field.getName())).get(value)));
        }
      }
    }
    if (replaced && to != Object.class) {
      throw new InstantiationException("The fields of " + to.getName() + " cannot be copied");
    }
    return target;
  }

  @SuppressWarnings("unchecked") // Each element is put back as the newer version of itself.
  private Object collection(Collection<?> items) throws ReflectiveOperationException {
    List<@Nullable Object> carried = new ArrayList<>();
    if (!carryAll(items, carried)) {
      return items;
    }
    refuseOrderedByOldClass(items);
    try {
      items.clear();
      ((Collection<@Nullable Object>) items).addAll(carried);
      return items;
    } catch (UnsupportedOperationException readOnly) {
      return items instanceof Set
          ? Collections.unmodifiableSet(new LinkedHashSet<>(carried))
          : Collections.unmodifiableList(carried);
    }
  }

  @SuppressWarnings("unchecked") // Each entry is put back as the newer version of itself.
  private Object map(Map<?, ?> entries) throws ReflectiveOperationException {
    List<@Nullable Object> keys = new ArrayList<>();
    List<@Nullable Object> values = new ArrayList<>();
    boolean newKeys = carryAll(entries.keySet(), keys);
    if (!carryAll(entries.values(), values) && !newKeys) {
      return entries;
    }
    if (newKeys) {
      refuseOrderedByOldClass(entries);
    }
    Map<@Nullable Object, @Nullable Object> carried = new LinkedHashMap<>();
    for (int i = 0; i < keys.size(); i++) {
      carried.put(keys.get(i), values.get(i));
    }
    try {
      entries.clear();
      ((Map<@Nullable Object, @Nullable Object>) entries).putAll(carried);
      return entries;
    } catch (UnsupportedOperationException readOnly) {
      return Collections.unmodifiableMap(carried);
    }
  }

  /** Adds the carried items to {@code carried}, and says whether any was rebuilt. */
  private boolean carryAll(Collection<?> items, List<@Nullable Object> carried)
      throws ReflectiveOperationException {
    boolean changed = false;
    for (Object item : items) {
      Object next = carry(item);
      carried.add(next);
      changed |= next != item;
    }
    return changed;
  }

  private static void refuseOrderedByOldClass(Object container) throws InstantiationException {
    if (container instanceof EnumSet
        || container instanceof EnumMap
        || (container instanceof SortedSet<?> set && set.comparator() != null)
        || (container instanceof SortedMap<?, ?> map && map.comparator() != null)) {
      throw new InstantiationException(container.getClass().getName() + " keeps the old class");
    }
  }

  private static boolean isJdk(Class<?> type) {
    return type.getModule().isNamed();
  }

  private static Object read(Class<?> type, String constant) throws ReflectiveOperationException {
    return open(type.getDeclaredField(constant)).get(null);
  }

  private static Field open(Field field) {
    field.setAccessible(true);
    return field;
  }

  /** An instance on which no constructor has run, made as serialization libraries make theirs. */
  private static Object allocate(Class<?> type) throws ReflectiveOperationException {
    Class<?> factory = Class.forName("sun.reflect.ReflectionFactory");
    Object constructor =
        factory
            .getMethod("newConstructorForSerialization", Class.class, Constructor.class)
            .invoke(
                factory.getMethod("getReflectionFactory").invoke(null),
                type,
                Object.class.getConstructor());
    return ((Constructor<?>) constructor).newInstance();
  }
}
