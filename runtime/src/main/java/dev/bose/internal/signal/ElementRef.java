package dev.bose.internal.signal;

import dev.bose.Element;
import dev.bose.Ref;
import dev.bose.internal.Frame;

/** The server's side of a ref: only its identity matters. */
public final class ElementRef implements Ref {
  private ElementRef() {}

  /** What {@code useRef()} compiles to. */
  public static Ref create(int site) {
    return Frame.current().own(site, new ElementRef());
  }

  @Override
  public Element get() {
    throw new IllegalStateException(
        "A ref has an element only in the browser. Call get() in a handler or an effect.");
  }
}
