import { pendingJobs } from "./jobs.js";
import { sharedNamespace } from "./page.js";
import { releaseSources, trackReads } from "./signal.js";

/**
 * Runs `cleanup` when the node is disposed of.
 * @type {(node: any, cleanup: () => void) => void}
 */
export function onDispose(node, cleanup) {
  (node.boseOwned ??= []).push(cleanup);
}

/** @param {import("./watch.js").Watcher} watcher */
export function stopWatcher(watcher) {
  releaseSources(watcher);
  pendingJobs.delete(watcher);
}

/**
 * Stops the watchers and runs the clean-ups of this node alone, which may then be bound afresh.
 * @param {any} node
 */
export function disposeNode(node) {
  const owned = node.boseOwned;
  if (!owned) return;
  node.boseOwned = undefined;
  for (const each of owned) {
    try {
      if (typeof each === "function") trackReads(undefined, each);
      else stopWatcher(each);
    } catch (error) {
      sharedNamespace.fail(error, node);
    }
  }
}

/**
 * Disposes of a node and all inside it. Call it just before taking the node out of its parent.
 * @param {any} root
 */
export function disposeTree(root) {
  // Handlers that are still queued look their captures up through the former parent.
  root.boseParent = root.parentNode ?? root.boseParent;
  disposeDescendants(root);
}

/** @param {Node} node */
function disposeDescendants(node) {
  disposeNode(node);
  for (let child = node.firstChild; child; child = child.nextSibling) disposeDescendants(child);
}

/**
 * Retires every spec that the server wrote on this element or comment, handlers included, because
 * browser code has bound it.
 * @param {any} node
 */
export function markBound(node) {
  node.boseBound = true;
}
