package dev.bose.server.internal.form;

import dev.bose.ActionException;
import dev.bose.internal.action.Limits;
import io.javalin.http.UploadedFile;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Fills a record from a form. The declared type drives the walk, so a request cannot name a class,
 * and fields that the record lacks are ignored.
 */
public final class FormBinder {
  private static final Logger LOG = LoggerFactory.getLogger("dev.bose");
  private static final Pattern INDEX = Pattern.compile("(0|[1-9]\\d{0,8})]\\..*", Pattern.DOTALL);

  private final Submission form;
  private final Limits limits;
  private final Map<String, String> errors = new LinkedHashMap<>();
  private final Map<String, String> namesByPath = new HashMap<>();
  private final Set<Class<?>> open = new HashSet<>();

  private FormBinder(Submission form, Limits limits) {
    this.form = form;
    this.limits = limits;
  }

  /**
   * The valid record; null for an action without an argument.
   *
   * @throws ActionException with the errors of all fields, mistyped or invalid
   */
  public static @Nullable Object bind(
      Type type, Submission form, Limits limits, Constraints constraints) {
    if (type == Void.class) {
      return null;
    }
    FormBinder binder = new FormBinder(form, limits);
    Object value = binder.value(new Slot(type, "", "", 0, false));
    try {
      constraints
          .violations(value)
          .forEach(
              (path, message) ->
                  binder.errors.putIfAbsent(binder.namesByPath.getOrDefault(path, path), message));
    } catch (RuntimeException e) {
      // A check across fields may trip over the null that stands in for a mistyped one.
      if (binder.errors.isEmpty()) {
        throw e;
      }
    }
    Constraints.refuse(binder.errors);
    return value;
  }

  private @Nullable Object value(Slot slot) {
    Class<?> type = slot.raw();
    namesByPath.put(slot.path(), slot.name());
    try {
      if (type == Optional.class) {
        return Optional.ofNullable(value(slot.item()));
      } else if (type.isRecord()) {
        return record(slot);
      } else if (type.isArray() || Iterable.class.isAssignableFrom(type)) {
        return collection(type, items(slot));
      }
      return type == UploadedFile.class ? only(form.file(slot.name())) : scalar(slot);
    } catch (Mistyped mistyped) {
      errors.put(slot.name(), mistyped.getMessage());
      return placeholder(type);
    }
  }

  /** Lets the record be built, so that its other fields are validated in the same round. */
  private static @Nullable Object placeholder(Class<?> type) {
    if (type.isArray() || Iterable.class.isAssignableFrom(type)) {
      return collection(type, List.of());
    }
    return Array.get(Array.newInstance(type, 1), 0);
  }

  private @Nullable Object scalar(Slot slot) {
    Class<?> type = Scalars.boxed(slot.raw());
    List<String> texts = form.text(slot.name());
    boolean blank = texts.stream().allMatch(text -> Scalars.plain(text).isEmpty());
    if (blank && slot.optional() && !slot.raw().isPrimitive()) {
      return null;
    } else if (type == Boolean.class) {
      // An unticked box sends nothing, and a hidden "false" before a box is a common idiom.
      boolean unanswered = blank && !texts.isEmpty() && !slot.raw().isPrimitive();
      return unanswered ? null : texts.stream().anyMatch(Scalars::isTrue);
    } else if (blank && slot.raw().isPrimitive()) {
      throw new Mistyped("is required");
    }
    String text = only(texts.stream().distinct().toList());
    if (text == null || type == String.class) {
      return text;
    }
    return blank ? null : Scalars.read(type, text, limits.numberLength());
  }

  private static <T> @Nullable T only(List<T> values) {
    if (values.size() > 1) {
      throw new Mistyped("must have only one value");
    }
    return values.isEmpty() ? null : values.get(0);
  }

  private List<Object> items(Slot slot) {
    Class<?> type = Scalars.boxed(slot.item().raw());
    List<Object> items = new ArrayList<>();
    if (type == UploadedFile.class) {
      items.addAll(form.file(slot.name()));
    } else if (type.isRecord()) {
      int position = 0;
      for (int index : indexes(slot.name() + "[")) {
        Optional.ofNullable(value(slot.row(index, position++))).ifPresent(items::add);
      }
    } else {
      for (String text : form.text(slot.name())) {
        if (!Scalars.plain(text).isEmpty()) {
          items.add(item(type, text));
        }
      }
    }
    return items;
  }

  private Object item(Class<?> type, String text) {
    if (type == String.class) {
      return text;
    }
    return type == Boolean.class
        ? Scalars.isTrue(text)
        : Scalars.read(type, text, limits.numberLength());
  }

  /** Indexes only put rows in order, so a huge one costs nothing. */
  private SortedSet<Integer> indexes(String prefix) {
    SortedSet<Integer> indexes = new TreeSet<>();
    for (String name : form.namesUnder(prefix)) {
      Matcher index = INDEX.matcher(name.substring(prefix.length()));
      if (index.matches()) {
        indexes.add(Integer.valueOf(index.group(1)));
      }
    }
    return indexes;
  }

  private static Object collection(Class<?> type, List<Object> items) {
    if (!type.isArray()) {
      return type == Set.class ? new LinkedHashSet<>(items) : new ArrayList<>(items);
    }
    Object array = Array.newInstance(type.getComponentType(), items.size());
    for (int i = 0; i < items.size(); i++) {
      Array.set(array, i, items.get(i));
    }
    return array;
  }

  private @Nullable Object record(Slot slot) {
    Class<?> type = slot.raw();
    List<String> names = form.namesUnder(slot.name() + ".");
    if ((open.contains(type) && names.isEmpty())
        || (slot.optional() && names.stream().allMatch(this::isBlank))) {
      return null;
    }
    if (slot.depth() >= limits.depth()) {
      throw Refusal.malformed("it nests deeper than " + limits.depth());
    }
    boolean outermost = open.add(type);
    int known = errors.size();
    RecordComponent[] components = type.getRecordComponents();
    Object[] arguments = Arrays.stream(components).map(slot::component).map(this::value).toArray();
    if (outermost) {
      open.remove(type);
    }
    try {
      Constructor<?> canonical =
          type.getDeclaredConstructor(
              Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
      canonical.setAccessible(true);
      return canonical.newInstance(arguments);
    } catch (InvocationTargetException refused) {
      if (errors.size() == known) {
        refusedBy(slot, Objects.requireNonNull(refused.getCause()));
      }
      return null;
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Cannot construct " + type.getName(), e);
    }
  }

  private boolean isBlank(String name) {
    return form.file(name).isEmpty() && form.text(name).stream().allMatch(String::isBlank);
  }

  private void refusedBy(Slot slot, Throwable thrown) {
    if (!(thrown instanceof ActionException meant)) {
      LOG.info("The constructor of {} refused a form", slot.raw().getName(), thrown);
      errors.put(slot.name(), slot.name().isEmpty() ? "That is not valid." : "is not valid");
    } else if (meant.fields().isEmpty()) {
      errors.put(slot.name(), String.valueOf(meant.getMessage()));
    } else {
      String prefix = slot.name().isEmpty() ? "" : slot.name() + ".";
      meant.fields().forEach((field, message) -> errors.put(prefix + field, message));
    }
  }
}
