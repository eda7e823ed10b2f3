package dev.bose.server.internal.form;

import dev.bose.ActionException;
import dev.bose.server.internal.Site;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks an action's input with Jakarta Validation. */
public final class Constraints {
  private static final String SUMMARY = "Some fields need correcting.";
  private static final Set<String> PRESENCE = Set.of("NotNull", "NotBlank", "NotEmpty");

  /** Of a field's violations, "must not be blank" says the most. The rest have a fixed order. */
  private static final Comparator<ConstraintViolation<?>> ORDER =
      Comparator.<ConstraintViolation<?>, Boolean>comparing(
              violation -> !PRESENCE.contains(constraintName(violation)))
          .thenComparing(Constraints::constraintName)
          .thenComparing(ConstraintViolation::getMessage);

  private @Nullable Validator validator;

  public static Constraints of(Site site) {
    return site.part(Constraints.class, unused -> new Constraints());
  }

  /** One message for each field that is wrong. The empty name stands for the input as a whole. */
  public Map<String, String> violations(@Nullable Object input) {
    Map<String, String> fields = new LinkedHashMap<>();
    collect(input, "", fields);
    return fields;
  }

  /** Throws if there are any {@link #violations}. */
  public static void refuse(Map<String, String> violations) {
    if (!violations.isEmpty()) {
      Map<String, String> fields = new LinkedHashMap<>(violations);
      String whole = fields.remove("");
      throw new ActionException(whole == null ? SUMMARY : whole, fields);
    }
  }

  private void collect(@Nullable Object input, String prefix, Map<String, String> fields) {
    if (input instanceof Iterable<?> items) {
      int index = 0;
      for (Object item : items) {
        collect(item, prefix + "[" + index++ + "]", fields);
      }
    } else if (input instanceof Map<?, ?> map) {
      map.forEach((key, value) -> collect(value, prefix + "[" + key + "]", fields));
    } else if (input != null && input.getClass().getClassLoader() != null) {
      validator().validate(input).stream()
          .sorted(ORDER)
          .forEach(found -> fields.putIfAbsent(fieldName(prefix, found), found.getMessage()));
    }
  }

  /** The name of the form's field: {@code tags} for any tag, {@code lines[2].count} in a record. */
  private static String fieldName(String prefix, ConstraintViolation<?> violation) {
    List<String> names = new ArrayList<>(prefix.isEmpty() ? List.of() : List.of(prefix));
    for (Path.Node node : violation.getPropertyPath()) {
      if (node.getKind() == ElementKind.PROPERTY) {
        Object position = node.getIndex() != null ? node.getIndex() : node.getKey();
        if (position != null && !names.isEmpty()) {
          names.add(names.remove(names.size() - 1) + "[" + position + "]");
        }
        names.add(node.getName());
      }
    }
    return String.join(".", names);
  }

  private static String constraintName(ConstraintViolation<?> violation) {
    return violation.getConstraintDescriptor().getAnnotation().annotationType().getSimpleName();
  }

  /** Built at first use, since that is slow and many apps validate nothing. */
  private synchronized Validator validator() {
    if (validator == null) {
      validator = Validation.buildDefaultValidatorFactory().getValidator();
    }
    return validator;
  }
}
