/** @typedef {import("./page.js").FiredEvent} FiredEvent */

/** @java dev.bose.Event#type() @type {(fired: FiredEvent) => string} */
export function eventType(fired) {
  return fired.event.type;
}

/** @java dev.bose.Event#key() @type {(fired: FiredEvent) => string} */
export function eventKey(fired) {
  return fired.event.key ?? "";
}

/** @java dev.bose.Event#value() @type {(fired: FiredEvent) => string} */
export function eventValue(fired) {
  // The value of li, meter and progress is a number.
  return "" + (fired.value ?? "");
}

/** @java dev.bose.Event#checked() @type {(fired: FiredEvent) => boolean} */
export function eventChecked(fired) {
  return fired.checked === true;
}

/** @java dev.bose.Event#target() @type {(fired: FiredEvent) => Element} */
export function eventTarget(fired) {
  // The target of a scroll or a resize may be the document or the window.
  return fired.target instanceof Element ? fired.target : document.documentElement;
}

/** @java dev.bose.Event#currentTarget() @type {(fired: FiredEvent) => Element} */
export function eventCurrentTarget(fired) {
  return fired.element;
}

/** @java dev.bose.Event#clientX() @type {(fired: FiredEvent) => number} */
export function eventClientX(fired) {
  return (fired.event.changedTouches?.[0] ?? fired.event).clientX ?? 0;
}

/** @java dev.bose.Event#clientY() @type {(fired: FiredEvent) => number} */
export function eventClientY(fired) {
  return (fired.event.changedTouches?.[0] ?? fired.event).clientY ?? 0;
}

/** @java dev.bose.Event#offsetX() @type {(fired: FiredEvent) => number} */
export function eventOffsetX(fired) {
  return fired.event.offsetX || offsetFromBounds(fired, eventClientX(fired), "left");
}

/** @java dev.bose.Event#offsetY() @type {(fired: FiredEvent) => number} */
export function eventOffsetY(fired) {
  return fired.event.offsetY || offsetFromBounds(fired, eventClientY(fired), "top");
}

/**
 * Touches have no offset, and a browser may forget a pointer's once the event is over.
 * @type {(fired: FiredEvent, position: number, edge: "left" | "top") => number}
 */
function offsetFromBounds(fired, position, edge) {
  return position && position - eventTarget(fired).getBoundingClientRect()[edge];
}

/** @java dev.bose.Event#button() @type {(fired: FiredEvent) => number} */
export function eventButton(fired) {
  return fired.event.button ?? 0;
}

/** @java dev.bose.Event#shiftKey() @type {(fired: FiredEvent) => boolean} */
export function eventShiftKey(fired) {
  return !!fired.event.shiftKey;
}

/** @java dev.bose.Event#ctrlKey() @type {(fired: FiredEvent) => boolean} */
export function eventCtrlKey(fired) {
  return !!fired.event.ctrlKey;
}

/** @java dev.bose.Event#altKey() @type {(fired: FiredEvent) => boolean} */
export function eventAltKey(fired) {
  return !!fired.event.altKey;
}

/** @java dev.bose.Event#metaKey() @type {(fired: FiredEvent) => boolean} */
export function eventMetaKey(fired) {
  return !!fired.event.metaKey;
}

/** @java dev.bose.Event#detail(Class) @type {(fired: FiredEvent, type: unknown) => any} */
export function eventDetail(fired, _type) {
  return fired.event.detail ?? null;
}

/** @java dev.bose.Event#preventDefault() @type {(fired: FiredEvent) => void} */
export function eventPreventDefault(fired) {
  fired.event.preventDefault();
}

/** @java dev.bose.Event#stopPropagation() @type {(fired: FiredEvent) => void} */
export function eventStopPropagation(fired) {
  // The event may be over by now, with the handlers of enclosing elements already queued.
  fired.event.boseStoppedAt = fired.element;
  fired.event.stopPropagation();
}
