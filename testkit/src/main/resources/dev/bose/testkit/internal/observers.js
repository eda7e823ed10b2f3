/** @type {Set<MutationObserver>} */
const watching = new Set();

/** Reports changes of children anywhere in the document, which is all that the loader observes. */
export class MutationObserver {
  /** @param {Function} callback */
  constructor(callback) {
    this.callback = callback;
    /** @type {object[]} */
    this.records = [];
  }

  observe() {
    watching.add(this);
  }

  disconnect() {
    watching.delete(this);
    this.records = [];
  }

  takeRecords() {
    return this.records.splice(0);
  }
}

/** @type {(target: any, addedNodes: unknown[], removedNodes: unknown[]) => void} */
export function noteMutation(target, addedNodes, removedNodes) {
  if (!watching.size || !target.isConnected) return;
  for (const observer of watching) {
    if (observer.records.push({ target, addedNodes, removedNodes }) === 1) {
      queueMicrotask(() => observer.records.length && observer.callback(observer.takeRecords()));
    }
  }
}

/** @type {Map<IntersectionObserver, any>} */
const awaitingView = new Map();

/** There is no layout, so an element is in view only when a test scrolls to it. */
export class IntersectionObserver {
  /** @param {Function} callback */
  constructor(callback) {
    this.callback = callback;
  }

  /** @param {unknown} element */
  observe(element) {
    awaitingView.set(this, element);
  }

  disconnect() {
    awaitingView.delete(this);
  }
}

/** @param {any} element */
export function bringIntoView(element) {
  for (const [observer, target] of [...awaitingView]) {
    if (target.contains(element) || element.contains(target)) {
      observer.callback([{ target, isIntersecting: true }]);
    }
  }
}
