/**
 * Gives `page.attach` the handlers of the server's markup as it arrives, and undoes that as it goes.
 * @param {import("../core/page.js").Page} page
 * @param {string[]} types
 */
export function installObserver(page, types) {
  /** @type {Set<string>} */
  const known = (page.observed = new Set([...(page.observed ?? []), ...types]));
  /** @type {Map<Element, Map<string, ((() => void) | undefined)[]>>} */
  const attached = (page.attached ??= new Map());

  const scan = (/** @type {Document | Element} */ root) => {
    for (const type of known) {
      const name = "bose:on:" + type;
      const lifeCycle = /^(mount|unmount|visible|idle)$/.test(type);
      // An element is not whole until the parser has finished.
      if (lifeCycle && document.readyState === "loading") continue;
      const selector = lifeCycle ? `[${CSS.escape(name)}]` : `[${CSS.escape(name)}*="."]`;
      for (const element of /** @type {any[]} */ ([root, ...root.querySelectorAll(selector)])) {
        const done = attached.get(element) ?? new Map();
        const specs = element.getAttribute?.(name)?.split(";");
        if (specs && !done.has(type)) {
          const undo = specs.map((/** @type {string} */ spec) => page.attach?.(element, type, spec));
          if (undo.some(Boolean)) attached.set(element, done.set(type, undo));
        }
      }
    }
  };

  const update = (/** @type {MutationRecord[]} */ records) => {
    if (document.readyState === "loading") return scan(document);
    for (const { target, addedNodes, removedNodes } of records) {
      for (const node of /** @type {any} */ (removedNodes)) node.boseParent = target;
      for (const node of addedNodes) if (node instanceof Element && node.isConnected) scan(node);
    }
    for (const [element, done] of attached) {
      if (!element.isConnected) {
        attached.delete(element);
        for (const undo of [...done.values()].flat()) undo?.();
      }
    }
  };

  if (page.observer) {
    update(page.observer.takeRecords());
    page.observer.disconnect();
  }
  page.observer = new MutationObserver(update);
  page.observer.observe(document, { childList: true, subtree: true });
  if (document.readyState === "loading") addEventListener("DOMContentLoaded", () => scan(document));
  scan(document);
}
