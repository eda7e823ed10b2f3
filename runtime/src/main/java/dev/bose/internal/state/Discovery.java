package dev.bose.internal.state;

import dev.bose.Html;
import dev.bose.Signal;
import dev.bose.internal.Closure;
import dev.bose.internal.LiftedHandler;
import dev.bose.internal.Resumable;
import dev.bose.internal.Sendable;
import dev.bose.internal.signal.ElementRef;
import dev.bose.internal.signal.ValueSignal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds all that the page's code can read, as a graph of nodes. A value can hold more code, which
 * can read more fields of objects already met, so the search repeats until nothing is new.
 */
final class Discovery {
  /** Shorter strings cost less to repeat than to refer to. */
  private static final int SHARED_TEXT = 48;

  private final Facts facts;
  private final LookUps lookUps;
  private final Function<Html, Supplier<String>> html;
  private final IdentityHashMap<Object, Node> nodes;
  private final Map<String, Node> texts = new HashMap<>();
  private final Queue<Node> unexplored = new ArrayDeque<>();
  private final Map<Shape, Instances> instances = new LinkedHashMap<>();

  /** For each reviver that captured values need, the first of them. */
  private final Map<String, Node> needs = new LinkedHashMap<>();

  /** The signal that was met last, which a component tends to use several times in a row. */
  private @Nullable Node latest;

  /** The objects of one class, and which of their fields have been taken. */
  private static final class Instances {
    final List<Node> nodes = new ArrayList<>();
    final boolean[] taken;

    Instances(boolean[] taken) {
      this.taken = taken;
    }
  }

  Discovery(Facts facts, LookUps lookUps, Function<Html, Supplier<String>> html, int expected) {
    this.nodes = new IdentityHashMap<>(expected);
    this.lookUps = lookUps;
    this.facts = facts;
    this.html = html;
  }

  /** Fills in the parts of {@code uses}, a list that grows when captured markup is planned. */
  void explore(List<Use> uses) {
    int next = 0;
    int known = facts.count();
    while (next < uses.size() || !unexplored.isEmpty() || known != facts.count()) {
      if (next < uses.size()) {
        enter(uses.get(next++));
      } else if (!unexplored.isEmpty()) {
        expand(unexplored.remove());
      } else {
        known = facts.count();
        instances.forEach(this::takeNewlyRead);
      }
    }
    needs.forEach(this::requireReviver);
  }

  private void enter(Use use) {
    for (int i = 0; i < use.values.length; i++) {
      Object value = use.values[i];
      Object part = part(value, null, 0);
      if (part instanceof Node node) {
        node.variable = node.variable == null ? use.variables.get(i) : node.variable;
        node.captured |= use.code != null;
      } else if (part instanceof Tagged tagged && use.code != null) {
        Node leaf = need(tagged, Objects.requireNonNull(value), null, 0);
        leaf.variable = leaf.variable == null ? use.variables.get(i) : leaf.variable;
      }
      use.parts[i] = part;
    }
  }

  private static boolean isPlain(@Nullable Object value) {
    return value == null
        || value instanceof Integer
        || value instanceof Boolean
        || (value instanceof String text && text.length() < SHARED_TEXT);
  }

  @SuppressWarnings("ReferenceEquality")
  private @Nullable Object part(@Nullable Object value, @Nullable Node owner, int position) {
    if (value == null || isPlain(value)) {
      return value;
    }
    if (value instanceof String text) {
      return texts.computeIfAbsent(text, key -> create(key, owner, position));
    }
    Node node = latest != null && latest.value == value ? latest : nodes.get(value);
    if (node != null) {
      return node;
    }
    if (value.getClass() == ValueSignal.class) {
      latest = signal((ValueSignal<?>) value, owner, position);
      nodes.put(value, latest);
      return latest;
    }
    Tagged tagged = Scalars.encode(value);
    if (tagged != null) {
      if (owner != null && owner.captured) {
        need(tagged, value, owner, position);
      }
      return tagged;
    }
    node = create(value, owner, position);
    nodes.put(value, node);
    return node;
  }

  /** Most signals hold a plain value, and so leave nothing to explore. */
  private Node signal(ValueSignal<?> signal, @Nullable Node owner, int position) {
    Object held = signal.peek();
    if (!isPlain(held) || nodes.size() >= Limits.VALUES) {
      return create(signal, owner, position);
    }
    Node node = new Node(signal, owner, position);
    node.kind = Node.Kind.SIGNAL;
    node.writable = true;
    node.outermost = signal.id() != null;
    node.parts = new @Nullable Object[] {held};
    return node;
  }

  private Node need(Tagged tagged, Object value, @Nullable Node owner, int position) {
    return needs.computeIfAbsent(tagged.reviver(), name -> new Node(value, owner, position));
  }

  private Node create(Object value, @Nullable Node owner, int position) {
    Node node = new Node(value, owner, position);
    node.captured = owner != null && owner.captured;
    unexplored.add(node);
    return node;
  }

  private void expand(Node node) {
    try {
      if (nodes.size() > Limits.VALUES) {
        throw new Unsendable("the page's state has more than " + Limits.VALUES + " values.");
      }
      describe(node);
    } catch (Unsendable refusal) {
      throw refusal.at(node.path(), node.value);
    }
    if (node.captured && !node.reviver.isEmpty()) {
      needs.putIfAbsent(node.reviver, node);
    }
  }

  private void describe(Node node) {
    Object value = node.value;
    node.writable = value instanceof Signal;
    if (value instanceof Sendable sendable) {
      node.reviver = sendable.reviver();
      take(node, sendable.arguments().toArray());
    } else if (value instanceof Resumable resumable) {
      takeCaptures(node, Node.Kind.RESUMABLE, resumable.closure());
    } else if (value instanceof ValueSignal<?> signal) {
      node.kind = Node.Kind.SIGNAL;
      node.outermost = signal.id() != null;
      take(node, new @Nullable Object[] {signal.peek()});
    } else if (value instanceof LiftedHandler handler) {
      node.reviver = "handlerFromState";
      takeCaptures(node, Node.Kind.HANDLER, handler.closure());
    } else if (value instanceof ElementRef) {
      node.reviver = "refFromState";
    } else if (value instanceof Html markup) {
      Supplier<String> rendered = html.apply(markup);
      node.reviver = "markupFromState";
      node.parts = new Object[] {(LateText) page -> rendered.get()};
    } else if (value instanceof String || value instanceof LateText) {
      node.kind = Node.Kind.TEXT;
    } else {
      describeData(node);
    }
  }

  private void describeData(Node node) {
    Containers.Contents contents = Containers.open(node.value);
    if (contents != null) {
      node.kind = contents.kind();
      node.reviver = contents.reviver();
      take(node, contents.elements());
      return;
    }
    Shape shape = Shape.of(node.value.getClass());
    if (shape.serverOnly()) {
      throw new Unsendable("its type is @ServerOnly.");
    }
    node.kind = Node.Kind.OBJECT;
    node.shape = shape;
    node.reviver = shape.reviver();
    node.parts = new Object[shape.size()];
    Instances group = instances.computeIfAbsent(shape, key -> new Instances(key.sent(facts)));
    group.nodes.add(node);
    for (int i = 0; i < shape.size(); i++) {
      if (group.taken[i]) {
        node.parts[i] = part(shape.read(node.value, i), node, i);
      }
    }
  }

  private void takeNewlyRead(Shape shape, Instances group) {
    boolean[] sent = shape.sent(facts);
    for (int i = 0; i < sent.length; i++) {
      if (sent[i] && !group.taken[i]) {
        group.taken[i] = true;
        for (Node node : group.nodes) {
          node.parts[i] = part(shape.read(node.value, i), node, i);
        }
      }
    }
  }

  private void takeCaptures(Node node, Node.Kind kind, Closure closure) {
    facts.add(closure.code());
    node.kind = kind;
    node.code = closure.code();
    take(node, lookUps.after(closure));
  }

  private void take(Node node, @Nullable Object[] values) {
    node.parts = new Object[values.length];
    for (int i = 0; i < values.length; i++) {
      node.parts[i] = part(values[i], node, i);
    }
  }

  private void requireReviver(String reviver, Node node) {
    if (facts.tag(reviver) == null) {
      throw Unsendable.at(
          node.path(),
          node.value,
          "the page has no code for this class. Declare the variable with a more exact type,"
              + " copy the data into a record, or use it inside server$(...).");
    }
  }
}
