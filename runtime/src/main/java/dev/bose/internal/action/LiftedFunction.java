package dev.bose.internal.action;

import dev.bose.ActionException;
import dev.bose.internal.Closure;
import dev.bose.internal.Code;
import dev.bose.internal.render.Fragment;
import dev.bose.internal.state.JsonText;
import dev.bose.internal.state.StateTable;
import dev.bose.internal.state.Use;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A compiled {@code server$}, as the web server calls it. Its id has three parts, with slashes
 * between: its class's name, a hash of its browser code's facts, and a digit for each {@code
 * reply:} fact, which is 1 if the calling page reads that field of the result.
 */
public final class LiftedFunction implements ServerFunction {
  private static final String REPLY = "reply:";

  private final Class<?> type;
  private final String reads;

  private LiftedFunction(Class<?> type, String reads) {
    this.type = type;
    this.reads = reads;
  }

  /** The function of an id from a sealed token; null if this build of the app has none. */
  public static @Nullable ServerFunction find(String id, ClassLoader loader) {
    String[] parts = id.split("/", -1);
    try {
      Class<?> type = parts.length == 3 ? SealedCaptures.load(parts[0], loader) : null;
      if (type == null || !LiftedAction.class.isAssignableFrom(type)) {
        return null;
      }
      LiftedFunction function = new LiftedFunction(type, parts[2]);
      // A page of another build might revive the result with its fields in the wrong places.
      return version(function.code()).equals(parts[1]) ? function : null;
    } catch (ClassNotFoundException gone) {
      return null;
    }
  }

  static String id(LiftedAction<?, ?> lifted, Predicate<String> pageFacts) {
    StringBuilder id = new StringBuilder(lifted.getClass().getName()).append('/');
    id.append(version(lifted.code$())).append('/');
    for (String fact : lifted.code$().facts()) {
      if (fact.startsWith(REPLY)) {
        id.append(pageFacts.test(fact.substring(REPLY.length())) ? '1' : '0');
      }
    }
    return id.toString();
  }

  private static String version(Code code) {
    return Integer.toHexString(code.facts().hashCode());
  }

  private Code code() {
    Structure structure = Structure.of(type);
    return ((LiftedAction<?, ?>) structure.create(new Object[structure.types().size()])).code$();
  }

  @Override
  public Type inputType() {
    return signature()[0];
  }

  @Override
  public Type resultType() {
    return signature()[1];
  }

  private Type[] signature() {
    return ((ParameterizedType) type.getGenericInterfaces()[0]).getActualTypeArguments();
  }

  @Override
  public @Nullable Object readInput(String json, Limits limits) {
    return Decoder.ofInput(limits).read(JsonLists.parse(json, limits.depth()), inputType());
  }

  @Override
  public @Nullable Object run(String captures, @Nullable Object input) throws Exception {
    LiftedAction<?, ?> lifted;
    try {
      Object parsed = Objects.requireNonNull(JsonLists.parse(captures, Integer.MAX_VALUE));
      lifted = SealedCaptures.read(type, (List<?>) parsed);
    } catch (ClassNotFoundException | IllegalArgumentException changed) {
      // A class inside a capture has changed since the token was sealed.
      throw new ActionException("This page is out of date. Reload it and try again.");
    }
    return Actions.run(lifted, input);
  }

  @Override
  public String writeResult(@Nullable Object result) {
    Actions.shareFingerprints(ActionHost.current());
    List<Fragment> fragments = new ArrayList<>();
    StateTable table =
        new StateTable(
            (html, at) -> {
              Fragment fragment = Fragment.of(html);
              fragments.add(fragment);
              return fragment::markup;
            });
    Use use =
        table.use(table.root(), new Closure(caller(), new @Nullable Object[] {result}), false);
    table.seal();
    StringBuilder out = new StringBuilder("{\"state\":").append(table.root().json());
    JsonText.quote(out.append(",\"name\":"), use.names());
    String prepare = table.tag("prepareFragment");
    if (prepare != null && !fragments.isEmpty()) {
      JsonText.quote(out.append(",\"prepare\":["), prepare);
      out.append(union(fragments, Fragment::events));
      out.append(union(fragments, Fragment::features));
      out.append(union(fragments, Fragment::modules)).append(']');
    }
    return out.append('}').toString();
  }

  private static String union(List<Fragment> fragments, Function<Fragment, List<String>> words) {
    return fragments.stream()
        .flatMap(fragment -> words.apply(fragment).stream())
        .distinct()
        .map(word -> JsonText.quote(new StringBuilder(), word))
        .collect(Collectors.joining(",", ",[", "]"));
  }

  /** The action's own facts, and the page's reads. */
  private Code caller() {
    Code code = code();
    List<String> facts = new ArrayList<>(code.facts());
    int digit = 0;
    for (String fact : code.facts()) {
      if (fact.startsWith(REPLY) && reads.startsWith("1", digit++)) {
        facts.add(fact.substring(REPLY.length()));
      }
    }
    return new Code(code.id(), code.modules(), facts, List.of("result"));
  }
}
