import { onDispose } from "../core/dispose.js";
import { scheduleJob } from "../core/jobs.js";
import { sharedNamespace } from "../core/page.js";
import { Signal, readSignal, writeSignal } from "../core/signal.js";
import { watch } from "../core/watch.js";
import { currentOwner } from "../dom/owner.js";
import { ownValue, scopeOwner } from "../dom/scope.js";
import { JActionException } from "./failure.js";
import { bindContent } from "../dom/region.js";

/** @typedef {Signal & {loading: Signal, failure: Signal, turn: number}} Resource */

/** @type {(value: Signal, loading: Signal, failure: Signal) => Resource} */
export function resourceFromState(value, loading, failure) {
  return Object.assign(value, { loading, failure, turn: 0 });
}

/** @java dev.bose.Resource#pending() @param {Resource} resource */
export function resourcePending(resource) {
  return resource.loading;
}

/** @java dev.bose.Resource#error() @param {Resource} resource */
export function resourceError(resource) {
  return resource.failure;
}

/**
 * Fetches now, and again after a source changes.
 * @param {Node} node
 * @param {Resource} resource
 * @param {() => any} body
 * @param {Signal[]} sources the variables that the body reads; reads after an `await` go unnoticed
 */
export function bindResource(node, resource, body, sources) {
  onDispose(node, () => resource.turn++);
  watch(node, async () => {
    const turn = ++resource.turn;
    const earlier = resourcesBehind(sources);
    const waiting = earlier.filter((each) => readSignal(each.loading)).length > 0;
    let error = earlier.map((each) => readSignal(each.failure)).find((text) => text !== null);
    writeSignal(resource.loading, true);
    if (waiting) return;
    try {
      const value = error === undefined ? await body() : resource.value;
      if (turn === resource.turn) writeSignal(resource, value);
    } catch (thrown) {
      const meant = thrown instanceof JActionException;
      error = meant ? thrown.message : "Something went wrong.";
      if (!meant) sharedNamespace.fail(thrown);
    }
    if (turn === resource.turn) {
      writeSignal(resource.failure, error ?? null);
      writeSignal(resource.loading, false);
    }
  });
}

/**
 * Reads the signals, and gives the resources among them and behind the computed ones.
 * @param {Signal[]} signals
 * @returns {Resource[]}
 */
function resourcesBehind(signals) {
  for (const signal of signals) {
    try {
      readSignal(signal);
    } catch {
      // If the body needs the value, it meets the same exception.
    }
  }
  /** @type {Set<any>} */
  const found = new Set(signals);
  for (const signal of found) for (const source of signal?.sources ?? []) found.add(source);
  return [...found].filter((signal) => signal?.loading);
}

/**
 * The resource of a component that runs in the browser, where its first value must be fetched too.
 * @type {(site: number | string, body: () => any, sources: Signal[]) => Resource}
 */
export function ownResource(site, body, sources) {
  const resource = ownValue(site, () =>
    resourceFromState(new Signal(null), new Signal(true), new Signal(null)),
  );
  const node = scopeOwner() ?? currentOwner().node;
  let wanted = true;
  onDispose(node, () => (wanted = false));
  scheduleJob({ node, run: () => wanted && bindResource(node, resource, body, sources) });
  return resource;
}

/**
 * As `bindContent`, for a resource that is `false` until it replaces the markup in the range.
 * @type {(open: any, resource: Resource) => void}
 */
export function bindFetched(open, resource) {
  let started = false;
  watch(open, () => {
    if (started || readSignal(resource) === false) return;
    started = true;
    bindContent(open, () => readSignal(resource));
  });
}
