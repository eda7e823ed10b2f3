import { scheduleJob } from "./jobs.js";
import { releaseSources, trackReads } from "./signal.js";

/** @typedef {import("./signal.js").Reader & import("./jobs.js").Job} Watcher */

/**
 * Runs `body` now, and again after a signal that it read changes, until the node is disposed of.
 * @param {any} node
 * @param {() => unknown} body
 * @returns {Watcher}
 */
export function watch(node, body) {
  /** @type {Watcher} */
  const watcher = {
    node,
    sources: new Set(),
    notify: () => scheduleJob(watcher),
    run() {
      releaseSources(watcher);
      trackReads(watcher, body);
    },
  };
  (node.boseOwned ??= []).push(watcher);
  watcher.run();
  return watcher;
}

/** @type {(element: Node, getter: () => any) => void} */
export function bindText(element, getter) {
  // The DOM turns null into nothing and any other value into its toString().
  watch(element, () => (element.textContent = getter()));
}
