package dev.bose.server.internal.form;

import java.lang.invoke.MethodType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Year;
import java.time.YearMonth;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Converts one field's text. The compiler's {@code FormFields} lists the same types. */
final class Scalars {
  private record Format(String message, Function<String, Object> parser) {}

  private static final Set<String> FALSE = Set.of("", "false", "off", "no", "0");
  private static final Pattern UUID_FORM =
      Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
  private static final String ZONED = "must be a time with its offset, like 2030-12-31T18:30+01:00";

  /** Dates are taken in ISO order only, since 03/04/2030 is two different days. */
  private static final Map<Class<?>, Format> FORMATS =
      Map.of(
          LocalDate.class,
          new Format("must be a date like 2030-12-31", LocalDate::parse),
          LocalTime.class,
          new Format(
              "must be a time like 18:30",
              text -> LocalTime.parse(text.indexOf(':') == 1 ? "0" + text : text)),
          LocalDateTime.class,
          new Format(
              "must be a date and time like 2030-12-31 18:30",
              text -> LocalDateTime.parse(text.replace(' ', 'T'))),
          YearMonth.class,
          new Format("must be a month like 2030-12", YearMonth::parse),
          Year.class,
          new Format("must be a year like 2030", Scalars::year),
          OffsetDateTime.class,
          new Format(ZONED, text -> OffsetDateTime.parse(text.replace(' ', 'T'))),
          Instant.class,
          new Format(ZONED, text -> OffsetDateTime.parse(text.replace(' ', 'T')).toInstant()),
          UUID.class,
          new Format("must be a UUID", Scalars::uuid));

  private Scalars() {}

  static Class<?> boxed(Class<?> type) {
    return MethodType.methodType(type).wrap().returnType();
  }

  static boolean isTrue(String text) {
    return !FALSE.contains(plain(text).toLowerCase(Locale.ROOT));
  }

  /**
   * The text with ASCII digits, signs and spaces in place of any script's, and with nothing round
   * it. Pasting brings invisible marks along, and those are dropped.
   */
  static String plain(String text) {
    StringBuilder plain = new StringBuilder();
    text.codePoints()
        .filter(c -> Character.getType(c) != Character.FORMAT)
        .map(Scalars::ascii)
        .forEach(plain::appendCodePoint);
    return plain.toString().strip();
  }

  private static int ascii(int c) {
    if (Character.isDigit(c)) {
      return '0' + Character.digit(c, 10);
    } else if (Character.isSpaceChar(c) || c == '\u066C') {
      return ' ';
    } else if (c >= '\uFF01' && c <= '\uFF5E') {
      return c - '\uFF01' + '!';
    }
    return switch (c) {
      case '\u2212' -> '-';
      case '\u066B' -> '.';
      case '\u2019' -> '\'';
      default -> c;
    };
  }

  /** A value of a boxed type other than {@code String} and {@code Boolean}, from text not blank. */
  static Object read(Class<?> type, String typed, int maxNumberLength) {
    if (type.isEnum()) {
      return constant(type, typed.strip());
    } else if (type == Character.class) {
      return character(Normalizer.normalize(typed.strip(), Normalizer.Form.NFC));
    } else if (Number.class.isAssignableFrom(type)) {
      return number(type, plain(typed), maxNumberLength);
    }
    Format format =
        type == URI.class ? new Format("must be a URL", URI::create) : FORMATS.get(type);
    if (format == null) {
      throw new IllegalStateException("A form cannot fill a " + type.getName());
    }
    try {
      return format.parser().apply(type == URI.class ? typed.strip() : plain(typed));
    } catch (DateTimeException | IllegalArgumentException e) {
      throw new Mistyped(format.message());
    }
  }

  private static Object number(Class<?> type, String text, int maxLength) {
    if (type == BigDecimal.class) {
      return TypedNumbers.decimal(text, maxLength);
    } else if (type == Double.class) {
      return finite(TypedNumbers.decimal(text, maxLength).doubleValue());
    } else if (type == Float.class) {
      return finite(TypedNumbers.decimal(text, maxLength).floatValue());
    }
    BigInteger whole = TypedNumbers.whole(text, maxLength);
    try {
      if (type == Integer.class) {
        return whole.intValueExact();
      } else if (type == Long.class) {
        return whole.longValueExact();
      } else if (type == Short.class) {
        return whole.shortValueExact();
      }
      return type == Byte.class ? whole.byteValueExact() : whole;
    } catch (ArithmeticException e) {
      throw new Mistyped("is out of range");
    }
  }

  private static Number finite(Number number) {
    if (Double.isInfinite(number.doubleValue())) {
      throw new Mistyped("is out of range");
    }
    return number;
  }

  private static Object character(String text) {
    if (text.length() != 1) {
      throw new Mistyped("must be one character");
    }
    return text.charAt(0);
  }

  private static Object constant(Class<?> type, String text) {
    Object loose = null;
    for (Object constant : type.getEnumConstants()) {
      String name = ((Enum<?>) constant).name();
      if (name.equals(text)) {
        return constant;
      }
      // An option written as ${constant} has the constant's toString() for its value.
      if (constant.toString().equals(text)
          || (loose == null && name.equalsIgnoreCase(text.replace('-', '_').replace(' ', '_')))) {
        loose = constant;
      }
    }
    if (loose == null) {
      throw new Mistyped("must be one of the choices");
    }
    return loose;
  }

  private static Object year(String text) {
    return YearMonth.parse(text + "-01").query(Year::from);
  }

  private static Object uuid(String text) {
    if (!UUID_FORM.matcher(text).matches()) {
      throw new IllegalArgumentException(text);
    }
    return UUID.fromString(text);
  }
}
