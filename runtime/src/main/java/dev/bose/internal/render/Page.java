package dev.bose.internal.render;

import dev.bose.Html;
import dev.bose.internal.BufferPool;
import dev.bose.internal.Closure;
import dev.bose.internal.Code;
import dev.bose.internal.Frame;
import dev.bose.internal.RequestScope;
import dev.bose.internal.loader.Loader;
import dev.bose.internal.state.Holder;
import dev.bose.internal.state.StateTable;
import dev.bose.internal.state.Use;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One response in the making: what its markup needs in the way of state, styles and script. */
final class Page {
  private static final String STYLE = "style:";
  private static final String OFFER = "offer:";
  private static final String FEATURE = "feature:";
  private static final String LOADER = "loader:";

  private final @Nullable RequestScope scope = RequestScope.current();
  private final StateTable state = new StateTable(this::planValue);
  private final BufferPool buffers = Frame.current().buffers;
  private final Head head = new Head();
  private final Set<String> styles = new LinkedHashSet<>();
  private final Set<String> events = new LinkedHashSet<>();
  private final Set<String> features = new LinkedHashSet<>();
  private final Set<String> modules = new LinkedHashSet<>();
  private final Set<Code> codes = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<String> offered = new LinkedHashSet<>();

  private final boolean fragment;
  private final @Nullable String nonce;
  private final Draft body;
  private byte @Nullable [] script;
  private @Nullable String sharedRoot;
  private boolean interactive;
  private boolean scriptless;
  private boolean hasRoot;
  private boolean hasHead;
  private boolean wrapped;
  private int roots;

  Page(boolean fragment, @Nullable String nonce) {
    this.fragment = fragment;
    this.nonce = nonce;
    this.body = new Draft(this, state.root(), buffers.take());
  }

  Document render(Markup markup) {
    body.add(markup);
    head.plan(this);
    state.seal();
    gatherNeeds();
    BodyWriter out = new BodyWriter(buffers.take());
    if (fragment) {
      writeFragment(out);
    } else if (hasRoot) {
      body.writeTo(out);
    } else {
      writeInShell(out);
    }
    Body finished = out.finish();
    buffers.give(out.buffer);
    buffers.give(body.buffer);
    return new Document(finished);
  }

  Fragment renderWithoutScript(Markup markup) {
    scriptless = true;
    String text = new String(render(markup).body().toArray(), StandardCharsets.UTF_8);
    return new Fragment(text, List.copyOf(events), List.copyOf(features), List.copyOf(modules));
  }

  private void gatherNeeds() {
    if (scope != null) {
      // Sheets go in order of use, except that a layout's precede its page's, which then win.
      List<String> asked = new ArrayList<>(scope.styles());
      asked.removeAll(styles);
      Collections.reverse(asked);
      asked.addAll(styles);
      styles.clear();
      styles.addAll(asked);
    }
    List<String> loaderWords = new ArrayList<>();
    for (Code code : state.codes()) {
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
    // A binding can change only through a handler, or through something that starts by itself.
    if (interactive && !scriptless && !(events.isEmpty() && features.isEmpty() && !fragment)) {
      features.addAll(loaderWords);
      script = Loader.script(basePath(), events, features, modules);
    }
  }

  private void writeInShell(BodyWriter out) {
    out.put("<!doctype html><html lang=\"en\"");
    writeState(state.root().json(), out);
    out.put(head.has("charset") ? ">" : "><meta charset=\"utf-8\">");
    if (!head.has("name=viewport")) {
      out.put("<meta name=\"viewport\" content=\"width=device-width\">");
    }
    writeHead(out);
    out.put("<body>");
    body.writeTo(out);
  }

  private void writeFragment(BodyWriter out) {
    String json = state.root().json();
    if (wrapped && json != null) {
      out.put("<div style=\"display:contents\"");
      writeState(json, out);
      out.put(">");
      body.writeTo(out);
      out.put("</div>");
    } else {
      String id = Long.toString(ThreadLocalRandom.current().nextLong() >>> 1, 36);
      sharedRoot = json == null || roots < 2 ? json : "{\"#\":\"" + id + "\"," + json.substring(1);
      body.writeTo(out);
    }
    // These go last so that a fragment of table rows still starts with a row.
    writeHead(out);
  }

  void writeHead(BodyWriter out) {
    head.writeMoved(out);
    if (script != null) {
      // Before the sheets, since a script after one waits for it.
      out.put(nonce == null ? "<script>" : "<script nonce=\"" + Escape.html(nonce) + "\">");
      out.share(new Body.Run(script, 0, script.length));
      out.put("</script>");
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

  void writeSharedRoot(BodyWriter out) {
    writeState(sharedRoot, out);
  }

  private static void writeState(@Nullable String json, BodyWriter out) {
    if (json != null) {
      out.putState(new StringBuilder(json));
    }
  }

  private String basePath() {
    return scope == null ? "" : scope.basePath();
  }

  private Supplier<String> planValue(Html html, Holder at) {
    Markup markup = Markup.of(html);
    Document.settle(markup);
    Draft draft = new Draft(this, at, new byte[256]);
    draft.keepStateOutside();
    draft.add(markup);
    return draft::text;
  }

  Use use(Holder at, Closure closure, boolean follows) {
    interactive = true;
    if (!closure.code().facts().isEmpty() && codes.add(closure.code())) {
      offerActions(closure.code());
    }
    return state.use(at, closure, follows);
  }

  /** Components that run in the browser look their actions up by id, with no capture. */
  private void offerActions(Code code) {
    for (String fact : code.facts()) {
      if (fact.startsWith(OFFER) && offered.add(fact)) {
        state.use(state.root(), "offer", offers().offer(fact.substring(OFFER.length())));
      }
    }
  }

  private static Offers offers() {
    Offers offers = RequestScope.require("server$").attachment(Offers.class);
    if (offers == null) {
      throw new IllegalStateException("server$ needs a server, and this render has none.");
    }
    return offers;
  }

  void listen(String type, String modifiers) {
    events.add(type);
    if (!modifiers.isEmpty()) {
      Collections.addAll(features, modifiers.substring(1).split("\\.", -1));
    }
  }

  void needs(String feature) {
    features.add(feature);
  }

  void needsScript() {
    interactive = true;
  }

  void useStyle(String id) {
    styles.add(id);
  }

  /** Whether the top elements of {@code draft} stand in for a root that the response lacks. */
  @SuppressWarnings("ReferenceEquality")
  boolean sharesRoot(Draft draft) {
    return fragment && draft == body;
  }

  void countRoot() {
    roots++;
  }

  void needsWrapper() {
    wrapped = true;
  }

  boolean claimRoot() {
    boolean first = !hasRoot && !fragment;
    hasRoot = true;
    return first;
  }

  boolean claimHead() {
    boolean first = !hasHead && !fragment;
    hasHead = true;
    return first;
  }

  StateTable state() {
    return state;
  }

  Head head() {
    return head;
  }
}
