import { onDispose } from "../core/dispose.js";
import { pendingJobs, scheduleJob } from "../core/jobs.js";
import { sharedNamespace } from "../core/page.js";
import { trackReads } from "../core/signal.js";
import { watch } from "../core/watch.js";
import { orderJobs } from "./order.js";
import { currentOwner, endOwner, runAs } from "./owner.js";
import { scopeOwner } from "./scope.js";

/** More runs than this, with no pause between them, mean that the effect sets itself off. */
const effectRunLimit = 1000;

/** @type {(node: any, body: () => unknown) => void} */
export function bindEffect(node, body) {
  sharedNamespace.order = orderJobs;
  /** @type {import("./owner.js").Owner} */
  let owner;
  let runs = 0;
  const end = () => owner && trackReads(undefined, () => endOwner(owner));
  onDispose(node, end);
  watch(node, () => {
    end();
    if (!runs++) queueMicrotask(() => (runs = 0));
    if (runs > effectRunLimit) throw new Error("An effect$ keeps changing a signal that it reads");
    runAs((owner = { node, cleanups: new Set() }), body);
  });
}

/**
 * An effect of a component that runs in the browser. Only a run shows what it reads, so it has one
 * as soon as the component's markup is in the page.
 * @param {() => unknown} body
 */
export function ownEffect(body) {
  const node = scopeOwner() ?? currentOwner().node;
  const job = { node, run: () => bindEffect(node, body) };
  scheduleJob(job);
  onDispose(node, () => pendingJobs.delete(job));
}

/**
 * The server wraps a signal that an effect does not read, to keep it out of the effect's spec.
 * @param {unknown} signal
 */
export function unfollowedFromState(signal) {
  return signal;
}
