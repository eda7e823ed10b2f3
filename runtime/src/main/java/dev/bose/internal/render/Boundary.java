package dev.bose.internal.render;

import dev.bose.Html;
import dev.bose.internal.Closure;
import dev.bose.internal.Code;
import dev.bose.internal.ControlFlow;
import java.util.List;
import java.util.function.Supplier;

/** The server's side of an error boundary. */
public final class Boundary {
  private Boundary() {}

  /** The spec of the handler that shows the fallback in the browser. */
  private record Rescue(Closure closure) implements Part {
    @Override
    public void plan(Draft draft) {
      draft.page().needs().feature("boundaries");
      draft.spec(closure, "", false);
    }
  }

  /** What {@code boundary} compiles to; {@code rescue} handles a later failure in the browser. */
  public static Html render(Closure rescue, Html fallback, Supplier<Html> content) {
    try {
      Html shown = content.get();
      return shown != null && runsInBrowser(Markup.of(shown))
          ? guard(rescue.code(), fallback, shown)
          : shown;
    } catch (ControlFlow intended) {
      throw intended;
    } catch (RuntimeException failure) {
      System.getLogger("dev.bose")
          .log(System.Logger.Level.ERROR, "A boundary is showing its fallback", failure);
      return fallback;
    }
  }

  private static Html guard(Code code, Html fallback, Html shown) {
    Code capturing = new Code(code.id(), code.modules(), code.facts(), List.of("fallback"));
    Out out = Out.open();
    out.markup("<!--[?");
    out.add(new Rescue(new Closure(capturing, new Object[] {fallback})));
    out.markup("-->");
    out.value(shown);
    out.markup("<!--]-->");
    return out.finish();
  }

  private static boolean runsInBrowser(Markup markup) {
    for (int i = 0; i < markup.partCount; i++) {
      Part part = markup.parts[i];
      Markup inner = part.inner();
      if (part instanceof Part.Spec
          || part instanceof Part.Name
          || part instanceof Part.Shown
          || part instanceof Part.Listener
          || (inner != null && runsInBrowser(inner))) {
        return true;
      }
    }
    return false;
  }
}
