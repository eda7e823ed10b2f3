package dev.bose.internal.render;

import dev.bose.internal.Code;
import dev.bose.internal.RequestScope;
import dev.bose.internal.loader.Loader;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The style sheets and the script that one response needs. */
final class Needs {
  private static final String STYLE = "style:";
  private static final String FEATURE = "feature:";
  private static final String LOADER = "loader:";
  private static final byte[] SCRIPT = Out.utf8("<script>");
  private static final byte[] SCRIPT_END = Out.utf8("</script>");

  private final @Nullable RequestScope scope = RequestScope.current();
  private final Set<String> styles = new LinkedHashSet<>();
  private final Set<String> events = new LinkedHashSet<>();
  private final Set<String> features = new LinkedHashSet<>();
  private final Set<String> modules = new LinkedHashSet<>();
  private final List<String> loaderWords = new ArrayList<>();
  private boolean interactive;
  private byte @Nullable [] script;

  void event(String type, String modifiers) {
    events.add(type);
    if (!modifiers.isEmpty()) {
      Collections.addAll(features, modifiers.substring(1).split("\\.", -1));
    }
  }

  void feature(String word) {
    features.add(word);
  }

  /** Notes that the markup refers to state. */
  void state() {
    interactive = true;
  }

  void style(String id) {
    styles.add(id);
  }

  /** Adds what the request and all the page's browser code ask for. */
  void gather(Collection<Code> codes) {
    List<String> asked = scope == null ? List.of() : scope.styles();
    if (!asked.isEmpty()) {
      // Sheets go in order of use, except that a layout's precede its page's, which then win.
      List<String> ordered = new ArrayList<>(asked);
      ordered.removeAll(styles);
      Collections.reverse(ordered);
      ordered.addAll(styles);
      styles.clear();
      styles.addAll(ordered);
    }
    for (Code code : codes) {
      modules.addAll(code.modules());
      for (String fact : code.facts()) {
        if (fact.startsWith(STYLE)) {
          styles.add(fact.substring(STYLE.length()));
        } else if (fact.startsWith(FEATURE)) {
          features.add(fact.substring(FEATURE.length()));
        } else if (fact.startsWith(LOADER)) {
          loaderWords.add(fact.substring(LOADER.length()));
        }
      }
    }
  }

  /** Gives the response a loader if anything in it can change. */
  void addLoader(boolean fragment) {
    // A binding can change only through a handler, or through something that starts by itself.
    if (interactive && (fragment || !events.isEmpty() || !features.isEmpty())) {
      features.addAll(loaderWords);
      script = Loader.script(basePath(), events, features, modules);
    }
  }

  /** The markup, with what a loader would have been given. */
  Fragment with(String markup) {
    return new Fragment(markup, List.copyOf(events), List.copyOf(features), List.copyOf(modules));
  }

  void writeTo(BodyWriter out, @Nullable String nonce) {
    if (script != null) {
      // Before the sheets, since a script after one waits for it.
      out.put(nonce == null ? SCRIPT : Out.utf8("<script nonce=\"" + Escape.html(nonce) + "\">"));
      out.share(new Body.Run(script, 0, script.length));
      out.put(SCRIPT_END);
    }
    for (String id : styles) {
      out.put(
          "<link rel=\"stylesheet\" href=\""
              + Escape.html(basePath())
              + "/_bose/"
              + id
              + ".css\">");
    }
  }

  private String basePath() {
    return scope == null ? "" : scope.basePath();
  }
}
