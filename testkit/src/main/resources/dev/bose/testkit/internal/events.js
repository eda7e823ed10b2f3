import { reportError, view } from "./host.js";

export class Event {
  /**
   * @param {string} type
   * @param {object} [details]
   */
  constructor(type, details) {
    this.type = type;
    this.bubbles = false;
    this.cancelable = false;
    this.defaultPrevented = false;
    /** @type {any} */
    this.target = null;
    /** @type {any} */
    this.currentTarget = null;
    /** @type {any[]} */
    this.path = [];
    /** 1 after this target's listeners, 2 at once. */
    this.stopped = 0;
    Object.assign(this, details);
  }

  preventDefault() {
    this.defaultPrevented ||= this.cancelable;
  }

  stopPropagation() {
    this.stopped ||= 1;
  }

  stopImmediatePropagation() {
    this.stopped = 2;
  }

  composedPath() {
    return this.path;
  }
}

/** @typedef {{type: string, call: Function, capture: boolean, once: boolean}} Listener */

/** @type {WeakMap<object, Listener[]>} */
const listeners = new WeakMap();

/** @type {(target: object, type: string, call: Function, options: any) => number} */
function indexOf(target, type, call, options) {
  const capture = !!(options?.capture ?? options === true);
  return (listeners.get(target) ?? []).findIndex(
    (each) => each.type === type && each.call === call && each.capture === capture,
  );
}

/** @type {(target: object, type: string, call: Function, options?: any) => void} */
export function listen(target, type, call, options) {
  if (indexOf(target, type, call, options) >= 0) return;
  const added = { type, call, capture: !!(options?.capture ?? options === true), once: !!options?.once };
  listeners.set(target, [...(listeners.get(target) ?? []), added]);
}

/** @type {(target: object, type: string, call: Function, options?: any) => void} */
export function unlisten(target, type, call, options) {
  const index = indexOf(target, type, call, options);
  listeners.set(target, (listeners.get(target) ?? []).filter((_each, i) => i !== index));
}

/** @type {(target: object, event: Event, capture: boolean) => void} */
function deliver(target, event, capture) {
  if (event.stopped) return;
  event.currentTarget = target;
  for (const each of listeners.get(target) ?? []) {
    const due = each.type === event.type && each.capture === capture && event.stopped < 2;
    if (!due || !listeners.get(target)?.includes(each)) continue;
    if (each.once) unlisten(target, each.type, each.call, capture);
    try {
      each.call.call(target, event);
    } catch (error) {
      reportError(error);
    }
  }
}

/**
 * @param {any} target
 * @param {Event} event
 * @returns {boolean} False if it was cancelled.
 */
export function dispatch(target, event) {
  event.target = target;
  for (let node = target; node; node = node.parentNode) event.path.push(node);
  if (target.isConnected) event.path.push(view);
  for (const node of [...event.path].reverse()) deliver(node, event, true);
  for (const node of event.bubbles ? event.path : [target]) deliver(node, event, false);
  event.currentTarget = null;
  return !event.defaultPrevented;
}

/**
 * Dispatches an event that bubbles and can be cancelled, unless `details` says otherwise.
 * @type {(target: any, type: string, details?: object) => boolean}
 */
export function fire(target, type, details) {
  return dispatch(target, new Event(type, { bubbles: true, cancelable: true, ...details }));
}
