package dev.bose.internal.action;

import dev.bose.internal.state.JsonText;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What a token seals: {@code [class, reads, ...captures]}. A capture is {@code ["v", value]}, {@code
 * ["service", type]} or {@code ["action", payload]}. {@code reads} has a digit for each {@code reply:}
 * fact of the action, which is 1 if the page reads that field of the answer.
 */
final class Payloads {
  static final String REPLY = "reply:";

  private Payloads() {}

  static String write(LiftedAction<?, ?> lifted, Predicate<String> pageFacts) {
    StringBuilder out = new StringBuilder("[");
    JsonText.quote(out, lifted.getClass().getName()).append(",\"");
    for (String fact : lifted.code().facts()) {
      if (fact.startsWith(REPLY)) {
        out.append(pageFacts.test(fact.substring(REPLY.length())) ? '1' : '0');
      }
    }
    out.append('"');
    RecordComponent[] captures = lifted.getClass().getRecordComponents();
    List<@Nullable Object> values = Structure.of(lifted.getClass()).values(lifted);
    for (int i = 0; i < captures.length; i++) {
      Object value = values.get(i);
      Class<?> service = value == null ? null : Actions.host().serviceType(value);
      if (service != null) {
        JsonText.quote(out.append(",[\"service\","), service.getName());
      } else if (value instanceof ServerAction<?, ?> action) {
        out.append(",[\"action\",").append(write(action.lifted(), pageFacts));
      } else {
        new Encoder(out.append(",[\"v\","))
            .write(value, captures[i].getGenericType(), lifted.code().names().get(i));
      }
      out.append(']');
    }
    return out.append(']').toString();
  }

  /** The action that a payload, parsed as {@link Decoder} takes it, describes. */
  static ServerAction<?, ?> read(List<?> payload) {
    try {
      Class<?> type = load((String) payload.get(0)).asSubclass(LiftedAction.class);
      Structure structure = Structure.of(type);
      @Nullable Object[] captures = new Object[structure.types().size()];
      for (int i = 0; i < captures.length; i++) {
        List<?> capture = (List<?>) payload.get(i + 2);
        captures[i] =
            switch ((String) capture.get(0)) {
              case "service" -> Actions.host().service((String) capture.get(1));
              case "action" -> read((List<?>) capture.get(1));
              default -> Decoder.ofCaptures().read(capture.get(1), structure.types().get(i));
            };
      }
      return new ServerAction<>((LiftedAction<?, ?>) structure.create(captures));
    } catch (ClassNotFoundException | BadInput changed) {
      throw new BadInput("This page is out of date. Reload it and try again.", true);
    }
  }

  /** Only names from a sealed payload come here, so the server itself chose them. */
  static Class<?> load(String name) throws ClassNotFoundException {
    return Class.forName(name, false, Thread.currentThread().getContextClassLoader());
  }
}
