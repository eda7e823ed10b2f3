package dev.bose.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import java.util.ArrayList;
import java.util.List;

/** One test's pages in a browser. */
public class Tabs {
  private final Engine engine;
  private final List<BrowserContext> contexts = new ArrayList<>();
  private final List<String> errors = new ArrayList<>();

  public Tabs(Engine engine) {
    this.engine = engine;
  }

  /** A loaded page with storage and cookies of its own. */
  public Page open(TestApp app, String path) {
    Page page = newPage();
    page.navigate(app.url(path));
    return page;
  }

  /** A blank page, for a test that sets up routes or listeners first. */
  public Page newPage() {
    return newContext(new Browser.NewContextOptions()).newPage();
  }

  /** A context, for several tabs, another time zone or no JavaScript. */
  public BrowserContext newContext(Browser.NewContextOptions options) {
    BrowserContext context = engine.browser().newContext(options);
    context.setDefaultTimeout(Engine.PATIENCE_MILLIS);
    context.onWebError(error -> errors.add(error.error()));
    contexts.add(context);
    return context;
  }

  /** The uncaught errors since the last call, which then no longer fail the test. */
  public List<String> takeErrors() {
    // Playwright hands over events only while it is being called.
    contexts.forEach(BrowserContext::cookies);
    List<String> taken = List.copyOf(errors);
    errors.clear();
    return taken;
  }

  /** Closes the pages, and fails if one had an uncaught error that was not taken. */
  public void closeAll() {
    List<String> unexpected = takeErrors();
    contexts.forEach(BrowserContext::close);
    contexts.clear();
    assertThat(unexpected).as("uncaught errors in the browser").isEmpty();
  }
}
