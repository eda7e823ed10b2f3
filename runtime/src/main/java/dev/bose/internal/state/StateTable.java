package dev.bose.internal.state;

import dev.bose.internal.Closure;
import dev.bose.internal.Code;
import dev.bose.internal.signal.ValueSignal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The state of one response. A first pass over the markup registers holders and uses; after {@link
 * #seal}, a second pass asks them for their names and JSON.
 */
public final class StateTable {
  private final List<Holder> holders = new ArrayList<>();
  private final List<Use> uses = new ArrayList<>();
  private final Facts facts = new Facts();
  private final StateWriter writer = new StateWriter(facts);
  private final LookUps lookUps = new LookUps(facts);
  private final Holder root = new Holder(null, writer);
  private final Set<String> sentById = new HashSet<>();
  private final HtmlValues html;

  public StateTable(HtmlValues html) {
    this.html = html;
    holders.add(root);
  }

  /** The outermost holder. */
  public Holder root() {
    return root;
  }

  /** A new holder inside {@code parent}. */
  public Holder holder(Holder parent) {
    Holder holder = new Holder(parent, writer);
    holders.add(holder);
    return holder;
  }

  /**
   * Registers code that is used inside {@code at}.
   *
   * @param follows whether its names must include the writable signals inside its captures
   */
  public Use use(Holder at, Closure closure, boolean follows) {
    facts.add(closure.code());
    Code code = closure.code();
    List<String> names = code.names();
    for (ValueSignal<?> signal : lookUps.of(code)) {
      String id = String.valueOf(signal.id());
      if (follows) {
        names = Stream.concat(names.stream(), Stream.of(id)).toList();
      } else if (sentById.add(id)) {
        use(root, id, signal);
      }
    }
    return add(
        new Use(at, code, names, follows ? lookUps.after(closure) : closure.captures(), follows));
  }

  /** Registers one value that is used inside {@code at}. */
  public Use use(Holder at, String name, @Nullable Object value) {
    return add(new Use(at, null, List.of(name), new @Nullable Object[] {value}, false));
  }

  private Use add(Use use) {
    uses.add(use);
    return use;
  }

  /**
   * Reads the values and gives each its place and name.
   *
   * @throws IllegalStateException if a value cannot be sent; the message has its path
   */
  public void seal() {
    new Discovery(facts, lookUps, value -> html.plan(value, root), holders.size()).explore(uses);
    new Placement(root).place(uses);
    // A holder is made after its parent, so the names that it must avoid are known by its turn.
    for (Holder holder : holders) {
      holder.assignNames();
    }
    FollowedSignals followed = new FollowedSignals();
    for (Use use : uses) {
      use.finish(followed);
    }
  }

  /** What the browser knows a JavaScript function as; null if no code that was met needs it. */
  public @Nullable String tag(String function) {
    return facts.tag(function);
  }

  /** All code that was met, also inside values. Complete once the table is sealed. */
  public Collection<Code> codes() {
    return facts.codes();
  }
}
