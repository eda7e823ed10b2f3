package dev.bose.testkit.internal;

import java.net.URI;
import java.net.http.HttpResponse;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.io.IOAccess;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** One tab: a document after another, each with a script context of its own. */
public final class Tab implements AutoCloseable {
  private static final int MAX_TASKS = 100_000;
  private static final int MAX_ROUNDS = 100;

  /** Shared, so that the DOM and the app's chunks are parsed once for all tests. */
  private static final Engine ENGINE =
      Engine.newBuilder("js").option("engine.WarnInterpreterOnly", "false").build();

  private static final Source START =
      Source.create(
          "js",
          "import('"
              + Modules.KIT
              + "window.js').then(kit => globalThis.kit = kit, e => globalThis.kit = e)");

  private final Http http;
  private final Map<String, String> localStorage;
  private final Map<String, String> sessionStorage = new HashMap<>();
  private final Host.Dialogs dialogs = new Host.Dialogs();
  private @Nullable Loaded loaded;

  private record Loaded(Context context, Value kit, Host host, int status) {}

  public Tab(Http http, Map<String, String> localStorage) {
    this.http = http;
    this.localStorage = localStorage;
  }

  public void open(URI url) {
    load(new Host.Navigation(url, null));
  }

  private void load(Host.Navigation navigation) {
    close();
    HttpResponse<String> response =
        http.send(navigation.url(), navigation.body(), "Accept", "text/html");
    Document document = Jsoup.parse(response.body());
    document.outputSettings().prettyPrint(false);
    Host host = new Host(http, dialogs, response.uri(), document, localStorage, sessionStorage);
    Context context =
        Context.newBuilder("js")
            .engine(ENGINE)
            .allowHostAccess(HostAccess.ALL)
            .allowIO(IOAccess.newBuilder().fileSystem(new Modules(http)).build())
            .build();
    context.getBindings("js").putMember("boseHost", host);
    context.eval(START);
    Value kit = context.getBindings("js").getMember("kit");
    if (!kit.hasMember("perform")) {
      throw new IllegalStateException("The test kit's DOM did not start: " + kit);
    }
    loaded = new Loaded(context, kit, host, response.statusCode());
    for (Element script : document.select("script:not([src]):not([type])")) {
      guarded(() -> context.eval("js", script.data()));
    }
    act("load", null, "");
  }

  /** Does one of the steps of {@code steps.js}, and all that follows from it. */
  public void act(String step, @Nullable Element element, Object argument) {
    Loaded page = page();
    guarded(() -> page.kit.invokeMember("perform", step, element, argument));
    runTasks(page);
    int rounds = 0;
    do {
      if (++rounds == MAX_ROUNDS) {
        throw new AssertionError("The page and its live signals keep changing each other.");
      }
      page.host.streams.removeIf(LiveStream::isOver);
      page.host.streams.forEach(LiveStream::catchUp);
    } while (runTasks(page));
    if (!page.host.errors.isEmpty()) {
      String errors = String.join("\n", page.host.errors);
      page.host.errors.clear();
      throw new AssertionError(errors);
    }
    if (page.host.navigation != null) {
      load(page.host.navigation);
    }
  }

  /** Says whether there were any. Each has its own call, since promises settle when one returns. */
  private static boolean runTasks(Loaded page) {
    int tasks = 0;
    try {
      while (page.host.navigation == null && page.kit.invokeMember("runTask").asBoolean()) {
        if (++tasks == MAX_TASKS) {
          throw new AssertionError("The page keeps starting timers that are due at once.");
        }
      }
    } catch (PolyglotException e) {
      throw new AssertionError(e.getMessage(), e);
    }
    return tasks > 0;
  }

  /** Takes in what has happened elsewhere: on the server, and in the visitor's other tabs. */
  private void catchUp() {
    act("catchUp", null, "");
  }

  public void answerDialogs(boolean accept) {
    dialogs.answer = accept;
  }

  public List<String> dialogs() {
    return List.copyOf(dialogs.shown);
  }

  private static void guarded(Runnable script) {
    try {
      script.run();
    } catch (PolyglotException e) {
      throw new AssertionError(e.getMessage(), e);
    }
  }

  public Element one(String selector) {
    List<Element> found = document().select(selector);
    if (found.size() != 1) {
      throw new AssertionError(
          "%d elements match %s, and the step needs one. The page is:%n%s"
              .formatted(found.size(), selector, page().host.document.body().html()));
    }
    return found.get(0);
  }

  public Value property(String selector, String name) {
    Element element = one(selector);
    Value value = page().kit.invokeMember("property", element, name);
    if (value.isNull()) {
      throw new AssertionError(selector + " is not a field, so it has no " + name + ".");
    }
    return value;
  }

  /** The document, brought up to date. */
  public Document document() {
    catchUp();
    return page().host.document;
  }

  public URI address() {
    return page().host.address;
  }

  public int status() {
    return page().status;
  }

  private Loaded page() {
    return Objects.requireNonNull(loaded, "The page is closed.");
  }

  @Override
  public void close() {
    if (loaded != null) {
      loaded.host.streams.forEach(LiveStream::close);
      loaded.context.close();
      loaded = null;
    }
  }
}
