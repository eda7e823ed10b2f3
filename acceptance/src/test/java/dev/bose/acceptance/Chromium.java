package dev.bose.acceptance;

import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Gives a test pages in Chromium, and closes them afterwards. The test fails if a page had an
 * uncaught error that it did not {@linkplain #takeErrors take}.
 *
 * <pre>{@code
 * @RegisterExtension final Chromium chromium = new Chromium();
 *
 * Page page = chromium.open(TestApp.of("counter"), "/");
 * }</pre>
 */
public final class Chromium extends Tabs implements AfterEachCallback {
  public Chromium() {
    super(Engine.CHROMIUM);
  }

  @Override
  public void afterEach(ExtensionContext test) {
    closeAll();
  }
}
