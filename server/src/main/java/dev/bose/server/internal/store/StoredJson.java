package dev.bose.server.internal.store;

import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.cfg.MapperConfig;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.jsontype.NamedType;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import dev.bose.server.StoreException;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The stored form of a value: {@code {"format":1,"value":...}}, read as the type that the code
 * declares.
 */
public final class StoredJson {
  /** The most characters that a stored value may have. */
  public static final int MAX_LENGTH = 1_000_000;

  private static final int FORMAT = 1;

  private record Envelope<T>(int format, @Nullable T value) {}

  private final ObjectMapper mapper =
      JsonMapper.builder()
          .addModules(new JavaTimeModule(), new Jdk8Module())
          .addModule(new SimpleModule().addAbstractTypeMapping(Set.class, LinkedHashSet.class))
          .annotationIntrospector(new SealedTypes())
          .visibility(PropertyAccessor.FIELD, Visibility.ANY)
          .visibility(PropertyAccessor.GETTER, Visibility.NONE)
          .visibility(PropertyAccessor.IS_GETTER, Visibility.NONE)
          .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
          .disable(MapperFeature.ALLOW_COERCION_OF_SCALARS)
          .disable(
              DeserializationFeature.ACCEPT_FLOAT_AS_INT,
              DeserializationFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE)
          .enable(SerializationFeature.WRITE_DATES_WITH_ZONE_ID)
          .disable(
              SerializationFeature.WRITE_DATES_AS_TIMESTAMPS,
              SerializationFeature.WRITE_DURATIONS_AS_TIMESTAMPS,
              SerializationFeature.FAIL_ON_EMPTY_BEANS)
          .build();

  /** The text for a value, which is known to read back; {@code name} is for messages. */
  public String write(@Nullable Object value, Type type, String name) {
    try {
      String text =
          mapper.writerFor(envelope(type)).writeValueAsString(new Envelope<>(FORMAT, value));
      if (text.length() > MAX_LENGTH) {
        throw new StoreException(
            name
                + " has "
                + text.length()
                + " characters of JSON, and the limit is "
                + MAX_LENGTH
                + ".",
            null);
      }
      mapper.readValue(text, envelope(type));
      return text;
    } catch (JsonProcessingException e) {
      throw new StoreException(
          name + " cannot be stored as " + type.getTypeName() + ": " + e.getOriginalMessage(), e);
    }
  }

  public @Nullable Object read(String text, Type type, String name) {
    String reason;
    try {
      Envelope<?> stored = mapper.readValue(text, envelope(type));
      if (stored != null && stored.format() == FORMAT) {
        return stored.value();
      }
      reason = "it is not in format " + FORMAT;
    } catch (JsonProcessingException e) {
      reason = e.getOriginalMessage();
    }
    throw new StoreException(
        "%s cannot be read as %s, and is kept as it is: %s. Change the type back, use another key, or call set()."
            .formatted(name, type.getTypeName(), reason),
        null);
  }

  private JavaType envelope(Type type) {
    return mapper
        .getTypeFactory()
        .constructParametricType(Envelope.class, mapper.constructType(type));
  }

  /** Tells the cases of a sealed type apart by a property {@code @kind}, which holds no package. */
  private static final class SealedTypes extends JacksonAnnotationIntrospector {
    private static final long serialVersionUID = 1L;

    @Override
    public JsonTypeInfo.@Nullable Value findPolymorphicTypeInfo(
        MapperConfig<?> config, Annotated type) {
      return isChoice(type.getRawType()) && type.getAnnotated() instanceof Class
          ? JsonTypeInfo.Value.construct(
              JsonTypeInfo.Id.NAME, JsonTypeInfo.As.PROPERTY, "@kind", null, false, null)
          : super.findPolymorphicTypeInfo(config, type);
    }

    @Override
    public @Nullable List<NamedType> findSubtypes(Annotated type) {
      return isChoice(type.getRawType())
          ? Arrays.stream(type.getRawType().getPermittedSubclasses())
              .map(each -> new NamedType(each, each.getSimpleName()))
              .toList()
          : super.findSubtypes(type);
    }

    private static boolean isChoice(Class<?> type) {
      return type.isSealed()
          && !type.isEnum()
          && Modifier.isAbstract(type.getModifiers())
          && type.getClassLoader() != null;
    }
  }
}
