/**
 * Has the innermost boundary around a failure show its fallback. The server's starts with the
 * comment `[?` and a handler's spec; one made in the browser has the function `boseRescue`.
 * @param {import("../core/page.js").Page} page
 */
export function installBoundaries(page) {
  const rescue = (/** @type {any} */ node) => {
    for (; node; node = node.parentNode) {
      let depth = 0;
      for (let open = node.previousSibling; open; open = open.previousSibling) {
        const text = open.nodeType === 8 ? open.data : "";
        if (text === "]") depth++;
        if (!/^\[[^\]]*$/.test(text)) continue;
        if (depth) {
          depth--;
        } else if (open.boseRescue) {
          return open.boseRescue();
        } else if (text[1] === "?" && !open.boseBound) {
          open.boseBound = true;
          return page.enqueue(
            /** @type {any} */ ({ event: {}, element: open, spec: text.slice(2) }),
          );
        }
      }
    }
  };
  const report = (page.report ??= page.fail);
  page.fail = (error, node) => {
    report(error);
    // The markup that failed may still be half made, and not in the page yet.
    queueMicrotask(() => rescue(node));
  };
}
