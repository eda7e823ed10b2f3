package dev.bose.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Gives a test pages in the JVM's one browser, and closes them afterwards. The test fails if a page
 * had an uncaught error that it did not {@linkplain #takeErrors take}.
 *
 * <pre>{@code
 * @RegisterExtension final Chromium chromium = new Chromium();
 *
 * Page page = chromium.open(TestApp.of("counter"), "/");
 * }</pre>
 */
public final class Chromium implements AfterEachCallback {
  private final List<BrowserContext> contexts = new ArrayList<>();
  private final List<String> errors = new ArrayList<>();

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
    BrowserContext context = BrowserProcess.get().newContext(options);
    context.setDefaultTimeout(BrowserProcess.PATIENCE_MILLIS);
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

  @Override
  public void afterEach(ExtensionContext test) {
    List<String> unexpected = takeErrors();
    contexts.forEach(BrowserContext::close);
    contexts.clear();
    assertThat(unexpected).as("uncaught errors in the browser").isEmpty();
  }
}
