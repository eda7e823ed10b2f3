/**
 * Holds an event back until no other has followed it for a while.
 * @param {import("../core/page.js").Page} page
 */
export function installDebounce(page) {
  page.debounce = (fired, words) => {
    const timer = "debounce " + fired.event.type + fired.spec;
    const delay = parseInt(words[words.indexOf("debounce") + 1]);
    clearTimeout(fired.element[timer]);
    fired.element[timer] = setTimeout(
      () => fired.element.isConnected && page.enqueue(fired),
      delay >= 0 ? delay : 250,
    );
  };
}
