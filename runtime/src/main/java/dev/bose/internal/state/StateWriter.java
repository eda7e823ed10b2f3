package dev.bose.internal.state;

import dev.bose.internal.LiftedHandler;
import dev.bose.internal.signal.ValueSignal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Writes the slots of a holder as JSON. */
final class StateWriter {
  private final Facts facts;
  private final Map<Shape, boolean[]> sentFields = new HashMap<>();
  private @Nullable Fingerprints fingerprints;

  StateWriter(Facts facts) {
    this.facts = facts;
  }

  /** Writes to an empty builder, which stays empty if there is nothing to send. */
  StringBuilder write(StringBuilder out, @Nullable Slot first) {
    for (Slot slot = first; slot != null; slot = slot.next) {
      if (!slot.written) {
        continue;
      }
      JsonText.quote(out.append(out.isEmpty() ? '{' : ','), slot.name).append(':');
      if (slot.content instanceof Node node) {
        body(out, node);
      } else if (slot.content instanceof Knot knot) {
        fill(out, knot);
      } else if (slot.content instanceof Knot.Entrance entrance) {
        part(out, entrance.member(), null);
      } else {
        part(out, slot.content, null);
      }
    }
    return out.isEmpty() ? out : out.append('}');
  }

  /** Writes a part of a value that is a member of the knot {@code within}, or of none. */
  private void part(StringBuilder out, @Nullable Object part, @Nullable Knot within) {
    if (part instanceof Integer number) {
      out.append(number.intValue());
    } else if (part instanceof String text) {
      JsonText.quote(out, text);
    } else if (part instanceof LateText late) {
      JsonText.quote(out, late.text(facts));
    } else if (part instanceof Tagged tagged) {
      open(out, tagged.reviver());
      for (Object argument : tagged.arguments()) {
        part(out.append(','), argument, null);
      }
      out.append(']');
    } else if (!(part instanceof Node node)) {
      out.append(part);
    } else if (node.knot != null && (within == null || !within.holds(node))) {
      reference(open(out, "lastOfState").append(','), node.knot.slot);
      reference(out.append(','), node.slot).append(']');
    } else if (node.slot != null) {
      reference(out, node.slot);
    } else {
      body(out, node);
    }
  }

  private void body(StringBuilder out, Node node) {
    switch (node.kind) {
      case TEXT -> {
        part(out, node.value, null);
        return;
      }
      case OBJECT -> {
        object(out, node);
        return;
      }
      case SIGNAL -> out.append("[\"s\"");
      case RESUMABLE -> JsonText.quote(out.append('['), Objects.requireNonNull(node.code).id());
      case HANDLER -> {
        LiftedHandler handler = (LiftedHandler) node.value;
        JsonText.quote(open(out, node.reviver).append(','), handler.closure().code().id());
        JsonText.quote(out.append(','), handler.modifiers());
      }
      case SEQUENCE, MAP, OTHER -> open(out, node.reviver);
    }
    for (Object part : node.parts) {
      part(out.append(','), part, node.knot);
    }
    if (node.kind == Node.Kind.SIGNAL && node.outermost) {
      part(out.append(','), ((ValueSignal<?>) node.value).id(), null);
    }
    out.append(']');
  }

  private void object(StringBuilder out, Node node) {
    Shape shape = Objects.requireNonNull(node.shape);
    boolean[] sent = sentFields.computeIfAbsent(shape, key -> key.sent(facts));
    boolean partial = shape.isPartialRecord(sent);
    if (partial) {
      open(out, "partialFromState").append(',');
    }
    Knot knot = node.knot;
    fields(out, node, part -> knot == null || !knot.holds(part));
    if (partial) {
      fingerprints = fingerprints == null ? new Fingerprints() : fingerprints;
      JsonText.quote(out.append(','), fingerprints.of(node.value, shape, sent)).append(']');
    }
  }

  private void fields(StringBuilder out, Node node, Predicate<@Nullable Object> wanted) {
    open(out, node.reviver);
    for (Object part : node.parts) {
      part(out.append(','), wanted.test(part) ? part : null, node.knot);
    }
    out.append(']');
  }

  /** Links between objects are filled first, since a set asks its elements for their hash codes. */
  private void fill(StringBuilder out, Knot knot) {
    open(out, "lastOfState");
    for (boolean links : new boolean[] {true, false}) {
      Predicate<@Nullable Object> wanted =
          part ->
              part instanceof Node node
                  && knot.holds(node)
                  && (node.kind == Node.Kind.OBJECT) == links;
      for (Node member : knot.members) {
        if (member.kind == Node.Kind.OBJECT && Arrays.stream(member.parts).anyMatch(wanted)) {
          reference(open(out.append(','), "fillFromState").append(','), member.slot);
          fields(out.append(','), member, wanted);
          out.append(']');
        }
      }
    }
    out.append(']');
  }

  private StringBuilder open(StringBuilder out, String reviver) {
    // Markup can name a value that no code captures. It has no tag, and is never revived either.
    return JsonText.quote(out.append('['), Objects.requireNonNullElse(facts.tag(reviver), "?"));
  }

  private static StringBuilder reference(StringBuilder out, @Nullable Slot slot) {
    return JsonText.quote(out.append("[\"r\","), Objects.requireNonNull(slot).name).append(']');
  }
}
