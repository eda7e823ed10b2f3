package dev.bose.internal.action;

import dev.bose.internal.state.JsonText;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An action's captures as its token holds them: a list of {@code ["v", value]}, {@code ["service",
 * type]} and {@code ["action", class, captures]}.
 */
final class SealedCaptures {
  private SealedCaptures() {}

  static String write(LiftedAction<?, ?> lifted) {
    Structure structure = Structure.of(lifted.getClass());
    List<@Nullable Object> values = structure.values(lifted);
    StringBuilder out = new StringBuilder("[");
    for (int i = 0; i < values.size(); i++) {
      out.append(i == 0 ? "[" : ",[");
      Object value = values.get(i);
      Class<?> service = value == null ? null : ActionHost.current().serviceType(value);
      String shared = value == null ? null : ActionHost.current().pack(value);
      if (shared != null) {
        JsonText.quote(out.append("\"shared\","), shared);
      } else if (service != null) {
        JsonText.quote(out.append("\"service\","), service.getName());
      } else if (value instanceof ServerAction<?, ?> action) {
        JsonText.quote(out.append("\"action\","), action.lifted().getClass().getName());
        out.append(',').append(write(action.lifted()));
      } else {
        new Encoder(out.append("\"v\","))
            .write(value, structure.types().get(i), lifted.code$().names().get(i));
      }
      out.append(']');
    }
    return out.append(']').toString();
  }

  static LiftedAction<?, ?> read(Class<?> type, List<?> captures) throws ClassNotFoundException {
    ClassLoader loader = type.getClassLoader();
    Structure structure = Structure.of(type);
    @Nullable Object[] values = new Object[captures.size()];
    for (int i = 0; i < values.length; i++) {
      List<?> capture = (List<?>) captures.get(i);
      values[i] =
          switch ((String) capture.get(0)) {
            case "shared" -> ActionHost.current().unpack((String) capture.get(1));
            case "service" -> ActionHost.current().service(load(capture.get(1), loader));
            case "action" ->
                new ServerAction<>(read(load(capture.get(1), loader), (List<?>) capture.get(2)));
            default -> Decoder.ofCaptures(loader).read(capture.get(1), structure.types().get(i));
          };
    }
    return (LiftedAction<?, ?>) structure.create(values);
  }

  /** Only names from a sealed token come here, so the server itself chose them. */
  static Class<?> load(Object name, ClassLoader loader) throws ClassNotFoundException {
    return Class.forName((String) name, false, loader);
  }
}
