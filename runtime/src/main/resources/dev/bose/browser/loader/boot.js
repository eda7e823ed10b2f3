/**
 * Starts the page modules without waiting for an event, then calls `startPage`.
 * @param {import("../core/page.js").Page} page
 */
export function installBoot(page) {
  page["chunk_start.js"] = () => page.start?.();
  // As a handler, it keeps its place before any click and shares the recovery from a failed fetch.
  const start = () =>
    page.enqueue(/** @type {any} */ ({ event: {}, element: document, spec: "start" }));
  if (document.readyState === "loading") addEventListener("DOMContentLoaded", start);
  else start();
}
