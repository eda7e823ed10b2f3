package dev.bose.internal.render;

import dev.bose.ReadSignal;
import dev.bose.internal.Closure;
import dev.bose.internal.LiftedHandler;
import org.jspecify.annotations.Nullable;

/** Something in a {@link Markup} that depends on the rest of the page. */
interface Part {
  /** Adds this part to the response, at the end of what {@code draft} holds so far. */
  void plan(Draft draft);

  /** The markup inside this part, if any. */
  default @Nullable Markup inner() {
    return null;
  }

  /** Where a start tag may take {@code bose:state}. */
  Part HOLDER = Draft::openHolder;

  /** The end of the element of the last open {@link #HOLDER}. */
  Part HOLDER_END = Draft::closeHolder;

  /** Where the start tag of {@code html} takes the page's state. */
  Part ROOT = Draft::root;

  Part HEAD = Draft::openHead;
  Part HEAD_END = Draft::closeHead;

  /** Markup with parts of its own. */
  record Child(Markup inner) implements Part {
    @Override
    public void plan(Draft draft) {
      draft.add(inner);
    }
  }

  /** The spec of a binding, a range or an effect. */
  record Spec(Closure closure) implements Part {
    @Override
    public void plan(Draft draft) {
      draft.spec(closure, "", true);
    }
  }

  /** The state name of one value. */
  record Name(String name, Object value) implements Part {
    @Override
    public void plan(Draft draft) {
      draft.name(name, value);
    }
  }

  /** A signal's name and then its text, which is read so late that it needs no repainting. */
  record Shown(String name, ReadSignal<?> signal, boolean leading) implements Part {
    @Override
    public void plan(Draft draft) {
      draft.name(name, signal);
      draft.putByte('"');
      draft.putByte('>');
      Object value = signal.peek();
      if (value instanceof Integer number) {
        draft.putInt(number);
      } else {
        draft.putText(Escape.text(value), leading);
      }
    }
  }

  /** A use of a style sheet. */
  record Style(String id) implements Part {
    @Override
    public void plan(Draft draft) {
      draft.page().needs().style(id);
    }
  }

  /** One handler of a {@code bose:on} attribute, with the attribute's modifiers. */
  record Listener(String type, String modifiers, LiftedHandler handler) implements Part {
    @Override
    public void plan(Draft draft) {
      String all = Modifiers.combine(type, modifiers, handler.modifiers());
      draft.page().needs().event(type, all);
      draft.spec(handler.closure(), all, false);
    }
  }

  /**
   * A title, meta or link.
   *
   * @param key what it overrides; empty if nothing
   * @param template the {@link Out#order} of the template that holds it
   */
  record HeadItem(String key, long template, Markup inner) implements Part {
    @Override
    public void plan(Draft draft) {
      draft.headItem(this);
    }
  }

  /** A checkbox, a radio button or a select, whose markup is to show what a signal has chosen. */
  record Choice(@Nullable Object value, boolean select, Markup inner) implements Part {
    @Override
    public void plan(Draft draft) {
      draft.addChoice(inner, select, value instanceof ReadSignal<?> signal ? signal.peek() : value);
    }
  }

  /** A feature of the loader that the page needs. */
  record Feature(String word) implements Part {
    @Override
    public void plan(Draft draft) {
      draft.page().needs().feature(word);
    }
  }
}
