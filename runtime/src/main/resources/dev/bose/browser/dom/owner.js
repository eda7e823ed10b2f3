import { onDispose } from "../core/dispose.js";
import { sharedNamespace } from "../core/page.js";

/**
 * What timers and clean-ups belong to: one run of an effect, or the element of a handler.
 * @typedef {object} Owner
 * @property {any} node
 * @property {Set<() => unknown>} cleanups
 * @property {boolean} [ended]
 */

/** @type {Owner | undefined} */
let activeOwner;

/** @returns {Owner} */
export function currentOwner() {
  if (activeOwner) return activeOwner;
  const node = sharedNamespace.handling ?? document;
  if (!node.boseOwner) {
    const owner = (node.boseOwner = { node, cleanups: new Set(), ended: !node.isConnected });
    // An element that is only being patched stays in the page, and so do its timers.
    const end = () => (node.boseDraft ? onDispose(node, end) : endOwner(owner));
    onDispose(node, end);
  }
  return node.boseOwner;
}

/**
 * Runs `task`, which may be asynchronous, and reports its failure.
 * @type {(owner: Owner, task: () => any) => any}
 */
export function runAs(owner, task) {
  const outer = activeOwner;
  const fail = (/** @type {unknown} */ error) => sharedNamespace.fail(error, owner.node);
  activeOwner = owner;
  try {
    const result = task();
    return result instanceof Promise ? result.catch(fail) : result;
  } catch (error) {
    fail(error);
  } finally {
    activeOwner = outer;
  }
}

/**
 * The promise's value, for code that goes on with the owner that it had before it waited.
 * @type {<T>(promise: Promise<T>) => Promise<T>}
 */
export async function keepingOwner(promise) {
  const owner = currentOwner();
  try {
    return await promise;
  } finally {
    // It stands in for the element of the last handler, until the next one starts.
    sharedNamespace.handling = { boseOwner: owner };
  }
}

/** @param {Owner} owner */
export function endOwner(owner) {
  owner.ended = true;
  for (const cleanup of owner.cleanups) {
    owner.cleanups.delete(cleanup);
    runAs(owner, cleanup);
  }
}

/** @java dev.bose.Bose#onCleanup(Runnable) @param {() => unknown} cleanup */
export function onCleanup(cleanup) {
  const owner = currentOwner();
  if (owner.ended) cleanup();
  else owner.cleanups.add(() => cleanup());
}
