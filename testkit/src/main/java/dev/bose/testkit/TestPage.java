package dev.bose.testkit;

import dev.bose.testkit.internal.Tab;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/**
 * An open page, running the app's real chunks. Each step returns once its handlers, and the actions
 * that they call, are done. Each step and question first takes in the changes to shared, session
 * and stored signals that were made before it.
 *
 * <p>A step's CSS selector must match exactly one element. If it does not, if a visitor could not
 * do the step, or if the page's code throws, the step throws an {@link AssertionError}.
 */
public final class TestPage {
  private final Tab tab;

  TestPage(Tab tab) {
    this.tab = tab;
  }

  /** Clicks, which also moves the focus, ticks a box, follows a link or submits a form. */
  public TestPage click(String selector) {
    return step("click", selector, "");
  }

  /** Clicks twice, then fires {@code dblclick}. */
  public TestPage doubleClick(String selector) {
    return step("doubleClick", selector, "");
  }

  /** Moves the pointer on to an element. */
  public TestPage hover(String selector) {
    return step("hover", selector, "");
  }

  /** Types at the end of a field, a key at a time. */
  public TestPage type(String selector, String text) {
    text.codePoints().forEach(key -> press(selector, Character.toString(key)));
    return this;
  }

  /** Replaces a field's value at once, as pasting over it does. */
  public TestPage fill(String selector, String value) {
    return step("fill", selector, value);
  }

  /** Presses a key, such as {@code a}, {@code Enter} or {@code Control+k}. */
  public TestPage press(String selector, String key) {
    return step("press", selector, key);
  }

  /** Chooses exactly the options with these values. */
  public TestPage select(String selector, String... values) {
    return step("select", selector, values);
  }

  /** Chooses exactly these files in a file field, which may be hidden. */
  public TestPage chooseFiles(String selector, Path... files) {
    for (Path file : files) {
      if (!Files.isRegularFile(file)) {
        throw new IllegalArgumentException("There is no file at " + file.toAbsolutePath());
      }
    }
    return step("chooseFiles", selector, files);
  }

  /** Sets the answer to {@code Browser.confirm} from now on. Without one, it fails the step. */
  public TestPage answerDialogs(boolean accept) {
    tab.answerDialogs(accept);
    return this;
  }

  /** Takes the focus away from an element. */
  public TestPage blur(String selector) {
    return step("blur", selector, "");
  }

  /** Makes an element and those round it visible, for {@code bose:on:visible}. */
  public TestPage scrollTo(String selector) {
    return step("scrollTo", selector, "");
  }

  /** Fires a bubbling event of any type. */
  public TestPage dispatch(String selector, String eventType) {
    return step("dispatch", selector, eventType);
  }

  /** Lets time pass for the page's timers and clock, without waiting. The server's does not. */
  public TestPage advance(Duration time) {
    tab.act("advance", null, (double) time.toMillis());
    return this;
  }

  /** Loads the page again. Cookies and storage stay. */
  public TestPage reload() {
    tab.open(tab.address());
    return this;
  }

  /** An element's text, trimmed and with runs of white space as one space. */
  public String text(String selector) {
    return tab.one(selector).text();
  }

  /** The {@linkplain #text text} of each element that matches. */
  public List<String> texts(String selector) {
    return tab.document().select(selector).stream().map(Element::text).toList();
  }

  /** How many elements match. */
  public int count(String selector) {
    return tab.document().select(selector).size();
  }

  /** An element's attribute; null if it has none of that name. */
  public @Nullable String attribute(String selector, String name) {
    Element element = tab.one(selector);
    return element.hasAttr(name) ? element.attr(name) : null;
  }

  /** What a field holds now. */
  public String value(String selector) {
    return tab.property(selector, "value").asString();
  }

  /** Whether a checkbox or a radio button is ticked now. */
  public boolean isChecked(String selector) {
    return tab.property(selector, "checked").asBoolean();
  }

  /** Whether an element has the keyboard focus. */
  public boolean isFocused(String selector) {
    return tab.property(selector, "focused").asBoolean();
  }

  /** The messages of {@code Browser.alert} and {@code Browser.confirm} so far, oldest first. */
  public List<String> dialogs() {
    return tab.dialogs();
  }

  /** The document's title. */
  public String title() {
    return tab.document().title();
  }

  /** The page's whole URL. */
  public String url() {
    return tab.address().toString();
  }

  /** The HTTP status that the page came with. */
  public int status() {
    return tab.status();
  }

  /** The document as it is now. */
  public String html() {
    return tab.document().outerHtml();
  }

  private TestPage step(String name, String selector, Object argument) {
    tab.act(name, tab.one(selector), argument);
    return this;
  }
}
