// Makes the global object a window, and is what `Tab.java` calls.

import { clearTimer, performance, setInterval, setTimeout } from "./clock.js";
import { Document, Element } from "./element.js";
import { dispatch, Event, listen, unlisten } from "./events.js";
import { FormData, URLSearchParams } from "./forms.js";
import { host, reportError, unsupported, view } from "./host.js";
import { HTMLElement } from "./html-element.js";
import { fetch, history, location, URL } from "./location.js";
import { Node, wrap } from "./node.js";
import { IntersectionObserver, MutationObserver } from "./observers.js";
import { steps } from "./steps.js";

export { runTask } from "./clock.js";

/** @param {any} items A Java map. */
function storage(items) {
  return {
    getItem: (/** @type {string} */ key) => items.get(key),
    setItem: (/** @type {string} */ key, /** @type {unknown} */ value) => void items.put(key, "" + value),
    removeItem: (/** @type {string} */ key) => void items.remove(key),
  };
}

let clipboard = "";

Object.assign(view, {
  self: view,
  window: view,
  Node,
  Document,
  Element,
  HTMLElement,
  HTMLFormElement: HTMLElement,
  Event,
  CustomEvent: Event,
  FormData,
  URL,
  URLSearchParams,
  MutationObserver,
  IntersectionObserver,
  location,
  history,
  fetch,
  performance,
  reportError,
  setTimeout,
  setInterval,
  clearTimeout: clearTimer,
  clearInterval: clearTimer,
  cancelAnimationFrame: clearTimer,
  requestAnimationFrame: (/** @type {Function} */ task) => setTimeout(task, 16),
  queueMicrotask: (/** @type {() => void} */ task) => void Promise.resolve().then(task).catch(reportError),
  addEventListener: listen.bind(null, view),
  removeEventListener: unlisten.bind(null, view),
  dispatchEvent: dispatch.bind(null, view),
  localStorage: storage(host.localStorage),
  sessionStorage: storage(host.sessionStorage),
  navigator: {
    clipboard: {
      readText: async () => clipboard,
      writeText: async (/** @type {string} */ text) => void (clipboard = text),
    },
  },
  CSS: {
    escape: (/** @type {string} */ name) => name.replace(/[^\w-]/g, "\\$&"),
    supports: (/** @type {string} */ _property, /** @type {string} */ value) => value !== "invalid",
  },
  alert: () => unsupported("alert()"),
  confirm: () => unsupported("confirm()"),
  EventSource: function EventSource() {
    unsupported("a live stream");
  },
});
view.document = wrap(host.document);

/** @type {(step: string, raw: unknown, argument: unknown) => void} */
export function perform(step, raw, argument) {
  steps[step](wrap(raw), argument);
}

/** @type {(raw: unknown, name: string) => unknown} */
export function property(raw, name) {
  return wrap(raw)[name];
}
