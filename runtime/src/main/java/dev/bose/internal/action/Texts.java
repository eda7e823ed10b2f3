package dev.bose.internal.action;

import dev.bose.internal.state.HiddenState;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Currency;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The types that travel to the server as text, which for nearly all is their {@code toString()}.
 */
public final class Texts {
  /** A short text like 1e999999999 would cost the action gigabytes at its first addition. */
  private static final int MAX_SCALE = 10_000;

  private static final Map<Class<?>, Function<String, Object>> PARSERS = new HashMap<>();

  static {
    both(boolean.class, Boolean.class, Texts::bool);
    both(byte.class, Byte.class, Byte::valueOf);
    both(short.class, Short.class, Short::valueOf);
    both(char.class, Character.class, Texts::character);
    both(int.class, Integer.class, Integer::valueOf);
    both(long.class, Long.class, Long::valueOf);
    both(float.class, Float.class, Float::valueOf);
    both(double.class, Double.class, Double::valueOf);
    PARSERS.put(String.class, text -> text);
    PARSERS.put(StringBuilder.class, StringBuilder::new);
    PARSERS.put(BigInteger.class, BigInteger::new);
    PARSERS.put(BigDecimal.class, Texts::decimal);
    PARSERS.put(UUID.class, UUID::fromString);
    PARSERS.put(LocalDate.class, LocalDate::parse);
    PARSERS.put(LocalTime.class, LocalTime::parse);
    PARSERS.put(LocalDateTime.class, LocalDateTime::parse);
    PARSERS.put(Instant.class, Instant::parse);
    PARSERS.put(Duration.class, Duration::parse);
    PARSERS.put(Period.class, Period::parse);
    PARSERS.put(Year.class, text -> Year.of(Integer.parseInt(text)));
    PARSERS.put(YearMonth.class, YearMonth::parse);
    PARSERS.put(OffsetDateTime.class, OffsetDateTime::parse);
    PARSERS.put(ZonedDateTime.class, ZonedDateTime::parse);
    PARSERS.put(ZoneId.class, ZoneId::of);
    PARSERS.put(ZoneOffset.class, ZoneOffset::of);
    PARSERS.put(MonthDay.class, MonthDay::parse);
    PARSERS.put(MathContext.class, Texts::context);
    PARSERS.put(Currency.class, Currency::getInstance);
    PARSERS.put(Locale.class, Locale::forLanguageTag);
    PARSERS.put(Pattern.class, Texts::pattern);
    PARSERS.put(Random.class, HiddenState::generator);
    PARSERS.put(URI.class, URI::create);
  }

  private Texts() {}

  /** The names of the types, for the compiler. */
  public static Set<String> typeNames() {
    return PARSERS.keySet().stream().map(Class::getName).collect(Collectors.toSet());
  }

  static @Nullable Function<String, Object> parser(Class<?> type) {
    return PARSERS.get(type);
  }

  /** The text that the parser of the value's type reads. */
  static String print(Object value) {
    if (value instanceof Pattern pattern) {
      return pattern.pattern() + '\0' + HiddenState.flags(pattern);
    } else if (value instanceof Random random) {
      return HiddenState.print(random);
    }
    return value instanceof Locale locale ? locale.toLanguageTag() : value.toString();
  }

  private static void both(Class<?> primitive, Class<?> box, Function<String, Object> parser) {
    PARSERS.put(primitive, parser);
    PARSERS.put(box, parser);
  }

  private static Boolean bool(String text) {
    require(text.equals("true") || text.equals("false"));
    return Boolean.valueOf(text);
  }

  private static Character character(String text) {
    require(text.length() == 1);
    return text.charAt(0);
  }

  private static BigDecimal decimal(String text) {
    BigDecimal number = new BigDecimal(text);
    require(Math.abs((long) number.scale()) <= MAX_SCALE);
    return number;
  }

  private static MathContext context(String text) {
    MathContext context = new MathContext(text);
    require(context.getPrecision() <= MAX_SCALE);
    return context;
  }

  /** Flags follow a NUL; the field of a form has none. */
  private static Pattern pattern(String text) {
    int end = text.lastIndexOf('\0');
    int flags = end < 0 ? 0 : Integer.parseInt(text.substring(end + 1));
    // Compiling for canonical equivalence can take exponential time.
    require((flags & Pattern.CANON_EQ) == 0);
    return Pattern.compile(end < 0 ? text : text.substring(0, end), flags);
  }

  private static void require(boolean condition) {
    if (!condition) {
      throw new IllegalArgumentException();
    }
  }
}
