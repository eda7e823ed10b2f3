import { sharedNamespace } from "./page.js";

/**
 * Work that waits until the running handler has made all its writes.
 * @typedef {object} Job
 * @property {Node} node its place in the order
 * @property {() => void} run
 */

/** @type {Set<Job>} */
export const pendingJobs = new Set();

/** @param {Job} job runs once, however often it is scheduled */
export function scheduleJob(job) {
  if (!pendingJobs.size) queueMicrotask(flushJobs);
  pendingJobs.add(job);
}

/** Brings the page up to date now. */
export function flushJobs() {
  while (pendingJobs.size) {
    for (const job of sharedNamespace.order?.(pendingJobs) ?? pendingJobs) {
      try {
        if (pendingJobs.delete(job)) job.run();
      } catch (error) {
        sharedNamespace.fail(error, job.node);
      }
    }
  }
}
