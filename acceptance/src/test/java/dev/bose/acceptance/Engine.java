package dev.bose.acceptance;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.PlaywrightException;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The installed browsers that tests drive. A JVM starts each at most once. */
public enum Engine {
  CHROMIUM(
      "chromium",
      "chromium-browser",
      "google-chrome",
      "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
      "C:/Program Files/Google/Chrome/Application/chrome.exe"),
  FIREFOX(
      "firefox-esr",
      "firefox",
      "/Applications/Firefox.app/Contents/MacOS/firefox",
      "C:/Program Files/Mozilla Firefox/firefox.exe");

  /** Only a failing test waits this long, so it allows for a busy machine. */
  static final int PATIENCE_MILLIS = 20_000;

  /** Tests use 127.0.0.1, so without name lookups Firefox's own services reach nothing. */
  private static final Map<String, Object> OFFLINE_FIREFOX =
      Map.of(
          "network.dns.disabled",
          true,
          "network.trr.mode",
          5,
          "network.proxy.type",
          0,
          "network.captive-portal-service.enabled",
          false,
          "dom.push.connection.enabled",
          false,
          "browser.region.network.url",
          "");

  private static final Map<Engine, Browser> RUNNING = new EnumMap<>(Engine.class);
  private static final Map<Engine, String> FAILURES = new EnumMap<>(Engine.class);
  private static Playwright playwright;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> programs;

  Engine(String... programs) {
    this.programs = List.of(programs);
  }

  Browser browser() {
    synchronized (Engine.class) {
      if (!RUNNING.containsKey(this) && !FAILURES.containsKey(this)) {
        start();
      }
      if (FAILURES.containsKey(this)) {
        throw Programs.missing(programs.get(0), FAILURES.get(this));
      }
      return RUNNING.get(this);
    }
  }

  private void start() {
    Optional<Path> installed = Programs.find(programs);
    if (installed.isEmpty()) {
      fail("is not on the PATH.");
      return;
    }
    try {
      RUNNING.put(this, launch(installed.get()));
    } catch (PlaywrightException e) {
      fail("did not start: " + e.getMessage());
    }
  }

  private void fail(String reason) {
    FAILURES.put(this, reason);
    // Maven counts skipped tests but does not show why.
    System.err.printf("No tests run in %s, which %s%n", programs.get(0), reason);
  }

  private Browser launch(Path program) {
    var options = new BrowserType.LaunchOptions().setExecutablePath(program);
    return switch (this) {
      case CHROMIUM ->
          playwright()
              .chromium()
              .launch(options.setIgnoreDefaultArgs(List.of("--disable-back-forward-cache")));
      // This channel speaks WebDriver BiDi to an unpatched Firefox, with no geckodriver.
      case FIREFOX ->
          playwright()
              .firefox()
              .launch(options.setChannel("moz-firefox").setFirefoxUserPrefs(OFFLINE_FIREFOX));
    };
  }

  private static Playwright playwright() {
    if (playwright == null) {
      // Left to itself Playwright would download three browsers.
      Map<String, String> variables = Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1");
      playwright = Playwright.create(new Playwright.CreateOptions().setEnv(variables));
      Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
      PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLIS);
    }
    return playwright;
  }
}
