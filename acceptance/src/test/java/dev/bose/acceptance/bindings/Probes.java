package dev.bose.acceptance.bindings;

import com.microsoft.playwright.Page;
import java.util.List;

/** Ways to drive and watch the pages of the bindings app. */
final class Probes {
  private Probes() {}

  /** Fires a custom event on an element, and waits until its handler has run. */
  static void send(Page page, String selector, String type, String detail) {
    page.locator(selector)
        .evaluate(
            """
            async (element, [type, detail]) => {
              element.dispatchEvent(new CustomEvent(type, {detail}));
              await $bose.queue;
            }""",
            List.of(type, detail));
  }

  /** Starts a log of the changes to the body. */
  static void logMutations(Page page) {
    page.evaluate(
        """
        () => {
          self.mutations = [];
          const name = (node) => node.id || node.className || node.nodeName;
          new MutationObserver((records) => {
            for (const record of records) {
              const elements = (nodes) => [...nodes].filter((node) => node.nodeType === 1);
              const added = elements(record.addedNodes), removed = elements(record.removedNodes);
              mutations.push(...removed.map((node) => '-' + name(node)), ...added.map((node) => '+' + name(node)));
              if (record.type === 'attributes') mutations.push(name(record.target) + '@' + record.attributeName);
              if (record.type === 'characterData') mutations.push('text of ' + name(record.target.parentNode));
              if ([...record.addedNodes].some((node) => node.nodeType === 3)) mutations.push('text of ' + name(record.target));
            }
          }).observe(document.body, {subtree: true, childList: true, attributes: true, characterData: true});
        }""");
  }

  /** The changes since the last call, separated by commas. */
  static String takeMutations(Page page) {
    return (String) page.evaluate("mutations.splice(0).join(', ')");
  }

  /** Collects what {@code Browser.log} writes, from the next page load on. */
  static void logConsole(Page page) {
    page.addInitScript("self.lines = []; console.log = (line) => lines.push(line)");
  }

  /** Clicks, then gives all that was logged since the last call, separated by commas. */
  static String clickAndTakeLog(Page page, String selector) {
    page.click(selector);
    // Handlers run in order, so the mark comes after all that the click set off.
    page.click("#mark");
    page.waitForFunction("lines.includes('mark')");
    return (String) page.evaluate("lines.splice(0).filter((line) => line !== 'mark').join(', ')");
  }
}
