import { onDispose } from "./dispose.js";
import { sharedNamespace } from "./page.js";

/**
 * A `dev.bose.Handler`: a function of the event. One from state also says where its code is, so
 * that its events can wait for it in the loader's queue.
 * @typedef {((fired: import("./page.js").FiredEvent) => unknown)
 *   & {modifiers?: string, chunk?: string, captures?: unknown[]}} Handler
 */

/** @type {(body: Handler, modifiers?: string) => Handler} */
export function handlerOf(body, modifiers) {
  body.modifiers = modifiers;
  return body;
}

/** @type {(chunk: string, modifiers: string, ...captures: unknown[]) => Handler} */
export function handlerFromState(chunk, modifiers, ...captures) {
  /** @type {Handler} */
  const handler = async (fired) => (await sharedNamespace.load(chunk)).pop()(fired, ...captures);
  return Object.assign(handler, { chunk, modifiers, captures });
}

/** @type {(fired: import("./page.js").FiredEvent, handler: Handler) => unknown} */
function callHandler(fired, handler) {
  return handler(fired);
}

/**
 * Listens on an element of browser-made markup, until it is disposed of. The events share one
 * queue with those of the server's markup.
 * @type {(element: any, type: string, modifiers: string, handler: Handler | null) => void}
 */
export function bindEvent(element, type, modifiers, handler) {
  if (!handler) return;
  const page = sharedNamespace;
  // Code that is already here is queued like any other, as a chunk that needs no fetching.
  page["chunk_local.js"] = callHandler;
  const spec = (handler.chunk ?? "local") + modifiers + (handler.modifiers ?? "");
  const captures = handler.captures ?? [handler];
  let detach = page.attach?.(element, type, spec, captures);
  if (!detach) {
    const listener = (/** @type {Event} */ event) => {
      // The loader has what the attribute's modifiers need, but cannot foresee the handler's own.
      if (!page.modify && handler.modifiers) event.preventDefault();
      page.fire(event, element, spec, captures);
    };
    element.addEventListener(type, listener);
    // An element that is not being patched is leaving the page, and takes its listeners along.
    detach = () => element.boseDraft && element.removeEventListener(type, listener);
  }
  if (type === "input") element.boseInput = true;
  onDispose(element, detach);
  if (handler.chunk) prefetchHandler(element, spec);
}

/** @type {(element: Element, spec: string) => void} */
function prefetchHandler(element, spec) {
  const prefetch = () => sharedNamespace.load(spec).catch(() => {});
  for (const type of ["pointerover", "focusin"]) {
    element.addEventListener(type, prefetch, { once: true });
  }
}
