package dev.bose.internal.state;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.TextStyle;
import java.time.temporal.ChronoUnit;
import java.util.Currency;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The immutable values that JSON has no exact form for. */
@SuppressWarnings("EnumOrdinal") // The browser's copy of an enum is from the same build.
public final class Scalars {
  private record Encoding(String reviver, Function<Object, Object[]> arguments) {}

  private static final Map<Class<?>, Encoding> ENCODINGS = new HashMap<>();
  private static final Map<String, String> REVIVERS = new HashMap<>();

  /** The largest whole number that a JavaScript number holds exactly. */
  private static final long EXACT = (1L << 53) - 1;

  static {
    add(Long.class, "long", v -> of(whole(v)));
    add(Double.class, "double", v -> of(fraction(v)));
    add(Float.class, "float", v -> of(fraction(v)));
    add(Short.class, "short", v -> of(v.intValue()));
    add(Byte.class, "byte", v -> of(v.intValue()));
    add(Character.class, "char", v -> of(v.toString()));
    add(BigInteger.class, "bigInteger", v -> of(v.toString()));
    add(BigDecimal.class, "bigDecimal", v -> of(v.unscaledValue().toString(), v.scale()));
    add(UUID.class, "uuid", v -> of(v.toString()));
    add(LocalDate.class, "localDate", v -> of(v.getYear(), v.getMonthValue(), v.getDayOfMonth()));
    add(
        LocalTime.class,
        "localTime",
        v -> of(v.getHour(), v.getMinute(), v.getSecond(), v.getNano()));
    add(LocalDateTime.class, "localDateTime", v -> withFields(v));
    add(
        OffsetDateTime.class,
        "offsetDateTime",
        v -> withFields(v.toLocalDateTime(), v.getOffset().getTotalSeconds()));
    add(
        ZonedDateTime.class,
        "zonedDateTime",
        v -> withFields(v.toLocalDateTime(), v.getZone().getId(), v.getOffset().getTotalSeconds()));
    add(ZoneId.class, "zone", v -> of(v.getId()));
    add(ZoneOffset.class, "offset", v -> of(v.getTotalSeconds()));
    add(Year.class, "year", v -> of(v.getValue()));
    add(MonthDay.class, "monthDay", v -> of(v.getMonthValue(), v.getDayOfMonth()));
    add(ChronoUnit.class, "chronoUnit", v -> of(v.ordinal()));
    add(TimeUnit.class, "timeUnit", v -> of(v.ordinal()));
    add(TextStyle.class, "textStyle", v -> of(v.ordinal()));
    add(MathContext.class, "mathContext", v -> of(v.getPrecision(), v.getRoundingMode().ordinal()));
    add(
        Currency.class,
        "currency",
        v -> of(v.getCurrencyCode(), v.getDefaultFractionDigits(), v.getSymbol(Locale.ENGLISH)));
    add(Instant.class, "instant", v -> of(whole(v.getEpochSecond()), v.getNano()));
    add(Duration.class, "duration", v -> of(whole(v.getSeconds()), v.getNano()));
    add(Period.class, "period", v -> of(v.getYears(), v.getMonths(), v.getDays()));
    add(YearMonth.class, "yearMonth", v -> of(v.getYear(), v.getMonthValue()));
    add(DayOfWeek.class, "dayOfWeek", v -> of(v.ordinal()));
    add(Month.class, "month", v -> of(v.ordinal()));
    add(RoundingMode.class, "roundingMode", v -> of(v.ordinal()));
    add(OptionalInt.class, "optionalInt", v -> v.isEmpty() ? of() : of(v.getAsInt()));
    add(OptionalLong.class, "optionalLong", v -> v.isEmpty() ? of() : of(whole(v.getAsLong())));
    add(
        OptionalDouble.class,
        "optionalDouble",
        v -> v.isEmpty() ? of() : of(fraction(v.getAsDouble())));
  }

  private Scalars() {}

  /** The JavaScript reviver of each type, by its qualified name. */
  public static Map<String, String> revivers() {
    return Map.copyOf(REVIVERS);
  }

  /** The value's form in state; null if it is of another kind. */
  static @Nullable Tagged encode(Object value) {
    if (value == ChronoUnit.ERAS || value == ChronoUnit.FOREVER) {
      return null;
    }
    // The class of a region is not public.
    boolean region = value instanceof ZoneId && !(value instanceof ZoneOffset);
    Encoding encoding = ENCODINGS.get(region ? ZoneId.class : value.getClass());
    if (encoding != null) {
      return Tagged.of(encoding.reviver, encoding.arguments.apply(value));
    }
    if (value instanceof Enum<?> constant) {
      Shape shape = Shape.of(constant.getDeclaringClass());
      return shape.serverOnly() ? null : Tagged.of(shape.reviver(), constant.ordinal());
    }
    return null;
  }

  /** A number, or a string where a number would lose digits. */
  static Object whole(long value) {
    return -EXACT <= value && value <= EXACT ? (Object) value : Long.toString(value);
  }

  /** A number, or a string for the values that JSON lacks, or that JSON.stringify changes. */
  static Object fraction(double value) {
    return Double.isFinite(value) && Double.compare(value, -0.0) != 0
        ? (Object) value
        : Double.toString(value);
  }

  private static <T> void add(Class<T> type, String name, Function<T, Object[]> arguments) {
    String reviver = name + "FromState";
    ENCODINGS.put(type, new Encoding(reviver, value -> arguments.apply(type.cast(value))));
    REVIVERS.put(type.getName(), reviver);
  }

  private static Object[] withFields(LocalDateTime v, Object... before) {
    Object[] fields = {
      v.getYear(),
      v.getMonthValue(),
      v.getDayOfMonth(),
      v.getHour(),
      v.getMinute(),
      v.getSecond(),
      v.getNano()
    };
    return Stream.concat(Stream.of(before), Stream.of(fields)).toArray();
  }

  private static Object[] of(Object... arguments) {
    return arguments;
  }
}
