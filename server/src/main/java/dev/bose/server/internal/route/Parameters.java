package dev.bose.server.internal.route;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Year;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Converts the text of route parameters. Each type has a form stricter than its own parser's. */
public final class Parameters {
  private record Form(Pattern pattern, Function<String, Object> parser) {
    Form(String pattern, Function<String, Object> parser) {
      this(Pattern.compile(pattern), parser);
    }
  }

  private static final String WHOLE = "-?\\d{1,100}";
  private static final String DECIMAL = WHOLE + "(\\.\\d{1,100})?";
  private static final Map<Class<?>, Form> FORMS =
      Map.ofEntries(
          Map.entry(Integer.class, new Form(WHOLE, Integer::valueOf)),
          Map.entry(Long.class, new Form(WHOLE, Long::valueOf)),
          Map.entry(Short.class, new Form(WHOLE, Short::valueOf)),
          Map.entry(BigInteger.class, new Form(WHOLE, BigInteger::new)),
          Map.entry(Double.class, new Form(DECIMAL, Double::valueOf)),
          Map.entry(BigDecimal.class, new Form(DECIMAL, BigDecimal::new)),
          Map.entry(Boolean.class, new Form("true|false", Boolean::valueOf)),
          Map.entry(Year.class, new Form("\\d{4}", Year::parse)),
          Map.entry(YearMonth.class, new Form("\\d{4}-\\d\\d", YearMonth::parse)),
          Map.entry(LocalDate.class, new Form("\\d{4}-\\d\\d-\\d\\d", LocalDate::parse)),
          Map.entry(
              UUID.class,
              new Form("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}", UUID::fromString)));

  private Parameters() {}

  /** The parameter as {@code type}; null if its text is not one. */
  public static @Nullable Object read(Match match, String name, Class<?> type) {
    String text = Objects.requireNonNull(match.values().get(name), name);
    if (type == String.class) {
      return text;
    } else if (type == List.class) {
      return match.rest();
    } else if (type == String[].class) {
      return match.rest().toArray(String[]::new);
    } else if (type.isEnum()) {
      return constant(type, text.replace('-', '_'));
    }
    Form form = Objects.requireNonNull(FORMS.get(type));
    try {
      return form.pattern().matcher(text).matches() ? form.parser().apply(text) : null;
    } catch (NumberFormatException | DateTimeException outOfRange) {
      return null;
    }
  }

  private static @Nullable Object constant(Class<?> type, String name) {
    Object found = null;
    for (Object constant : type.getEnumConstants()) {
      String own = ((Enum<?>) constant).name();
      if (own.equals(name) || (found == null && own.equalsIgnoreCase(name))) {
        found = constant;
      }
    }
    return found;
  }
}
