// Makes the global object a window, and is what `Tab.java` calls.

import { clearTimer, PageDate, performance, runTimer, setInterval, setTimeout } from "./clock.js";
import { Document, Element } from "./element.js";
import { dispatch, Event, listen, unlisten } from "./events.js";
import { FormData, URLSearchParams } from "./forms.js";
import { fail, host, reportError, unsupported, view } from "./host.js";
import { HTMLElement } from "./html-element.js";
import { history, location, URL } from "./location.js";
import { AbortController, fetch, readStream, TextDecoderStream } from "./network.js";
import { Node, wrap } from "./node.js";
import { IntersectionObserver, MutationObserver } from "./observers.js";
import { steps } from "./steps.js";
import { localStorage, sessionStorage } from "./storage.js";

let clipboard = "";

/** @param {ArrayBufferView} array */
function getRandomValues(array) {
  const bytes = new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
  bytes.set(bytes.map(() => Math.random() * 256));
  return array;
}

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
  AbortController,
  TextDecoderStream,
  Date: PageDate,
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
  localStorage,
  sessionStorage,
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
  crypto: { getRandomValues },
  alert: (/** @type {unknown} */ message) => void host.ask("" + message),
  confirm: (/** @type {unknown} */ question) =>
    host.ask("" + question) ?? fail(`The page asks "${question}". Call answerDialogs(...) before this step.`),
  prompt: () => unsupported("prompt()"),
  EventSource: function EventSource() {
    unsupported("an EventSource");
  },
  WebSocket: function WebSocket() {
    unsupported("a WebSocket");
  },
});
view.document = wrap(host.document);

/** @returns {boolean} Whether the page had anything left to do. */
export function runTask() {
  return runTimer() || readStream();
}

/** @type {(step: string, raw: unknown, argument: unknown) => void} */
export function perform(step, raw, argument) {
  steps[step](wrap(raw), argument);
}

/** @type {(raw: unknown, name: string) => unknown} */
export function property(raw, name) {
  return wrap(raw)[name];
}
