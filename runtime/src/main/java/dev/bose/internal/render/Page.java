package dev.bose.internal.render;

import dev.bose.Html;
import dev.bose.internal.BufferPool;
import dev.bose.internal.Closure;
import dev.bose.internal.Code;
import dev.bose.internal.Frame;
import dev.bose.internal.RequestScope;
import dev.bose.internal.state.Holder;
import dev.bose.internal.state.StateTable;
import dev.bose.internal.state.Use;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One response in the making: it lays the markup out, and writes the document round it. */
final class Page {
  private static final String OFFER = "offer:";
  private static final byte[] SHELL = Out.utf8("<!doctype html><html lang=\"en\"");
  private static final byte[] CHARSET = Out.utf8("<meta charset=\"utf-8\">");
  private static final byte[] VIEWPORT =
      Out.utf8("<meta name=\"viewport\" content=\"width=device-width\">");

  private final StateTable state = new StateTable(this::planValue);
  private final BufferPool buffers = Frame.current().buffers;
  private final Head head = new Head();
  private final Needs needs = new Needs();
  private final Set<Code> codes = Collections.newSetFromMap(new IdentityHashMap<>(4));
  private final Set<String> offered = new HashSet<>();

  private final boolean fragment;
  private final @Nullable String nonce;
  private final Draft body;

  private @Nullable String sharedRoot;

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
    needs.gather(state.codes());
    if (!scriptless) {
      needs.addLoader(fragment);
    }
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
    return needs.with(new String(render(markup).body().toArray(), StandardCharsets.UTF_8));
  }

  private void writeInShell(BodyWriter out) {
    out.put(SHELL);
    writeState(state.root().json(), out);
    out.putByte('>');
    if (!head.has("charset")) {
      out.put(CHARSET);
    }
    if (!head.has("name=viewport")) {
      out.put(VIEWPORT);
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
    needs.writeTo(out, nonce);
  }

  void writeSharedRoot(BodyWriter out) {
    writeState(sharedRoot, out);
  }

  private static void writeState(@Nullable String json, BodyWriter out) {
    if (json != null) {
      out.putState(new StringBuilder(json));
    }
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
    needs.state();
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

  Needs needs() {
    return needs;
  }

  Head head() {
    return head;
  }
}
