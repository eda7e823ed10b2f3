import { flushJobs } from "../core/jobs.js";

// A `dev.bose.Element` is the DOM element itself, and its `Bounds` a `DOMRect`.

/** The element, with the signal changes so far applied to the page. @type {(element: any) => any} */
function settled(element) {
  flushJobs();
  return element;
}

/** @java dev.bose.Element @param {unknown} value */
export function isElement(value) {
  return value instanceof Element;
}

/** @java dev.bose.Element#focus() @param {Element} target */
export function elementFocus(target) {
  settled(target).focus();
}

/** @java dev.bose.Element#blur() @param {Element} target */
export function elementBlur(target) {
  settled(target).blur();
}

/** @java dev.bose.Element#hasFocus() @param {Element} target */
export function elementHasFocus(target) {
  return settled(target) === document.activeElement;
}

/** @java dev.bose.Element#click() @param {Element} target */
export function elementClick(target) {
  settled(target).click();
}

/** @java dev.bose.Element#select() @param {Element} target */
export function elementSelect(target) {
  settled(target).select();
}

/**
 * @java dev.bose.Element#select(int,int)
 * @param {Element} target
 * @param {number} start
 * @param {number} end
 */
export function elementSelectRange(target, start, end) {
  settled(target).setSelectionRange(start, end);
}

/** @java dev.bose.Element#selectionStart() @param {Element} target */
export function elementSelectionStart(target) {
  return settled(target).selectionStart ?? 0;
}

/** @java dev.bose.Element#selectionEnd() @param {Element} target */
export function elementSelectionEnd(target) {
  return settled(target).selectionEnd ?? 0;
}

/** @java dev.bose.Element#value() @param {Element} target */
export function elementValue(target) {
  return "" + (settled(target).value ?? "");
}

/** @java dev.bose.Element#setValue(String) @param {Element} target @param {string} value */
export function elementSetValue(target, value) {
  settled(target).value = value;
}

/** @java dev.bose.Element#checked() @param {Element} target */
export function elementChecked(target) {
  return settled(target).checked === true;
}

/** @java dev.bose.Element#text() @param {Element} target */
export function elementText(target) {
  return settled(target).textContent;
}

/** @java dev.bose.Element#attribute(String) @param {Element} target @param {string} name */
export function elementAttribute(target, name) {
  return settled(target).getAttribute(name);
}

/** @java dev.bose.Element#closest(String) @param {Element} target @param {string} selector */
export function elementClosest(target, selector) {
  return settled(target).closest(selector);
}

/** @java dev.bose.Element#find(String) @param {Element} target @param {string} selector */
export function elementFind(target, selector) {
  return settled(target).querySelector(selector);
}

/** @java dev.bose.Element#contains(Element) @param {Element} target @param {Element} other */
export function elementContains(target, other) {
  return settled(target).contains(other);
}

/** @java dev.bose.Element#bounds() @param {Element} target */
export function elementBounds(target) {
  return settled(target).getBoundingClientRect();
}

/** @java dev.bose.Element#scrollIntoView() @param {Element} target */
export function elementScrollIntoView(target) {
  settled(target).scrollIntoView({ block: "nearest", inline: "nearest" });
}

/**
 * @java dev.bose.Element#scrollTo(double,double)
 * @param {Element} target
 * @param {number} left
 * @param {number} top
 */
export function elementScrollTo(target, left, top) {
  settled(target).scrollTo(left, top);
}

/** @java dev.bose.Element#scrollLeft() @param {Element} target */
export function elementScrollLeft(target) {
  return settled(target).scrollLeft;
}

/** @java dev.bose.Element#scrollTop() @param {Element} target */
export function elementScrollTop(target) {
  return settled(target).scrollTop;
}

/** @java dev.bose.Element#scrollHeight() @param {Element} target */
export function elementScrollHeight(target) {
  return settled(target).scrollHeight;
}

/** @java dev.bose.Element#showModal() @param {Element} target */
export function elementShowModal(target) {
  settled(target).showModal();
}

/** @java dev.bose.Element#close() @param {Element} target */
export function elementClose(target) {
  settled(target).close();
}

/** @java dev.bose.Element#reset() @param {Element} target */
export function elementReset(target) {
  // A field named `reset` hides the form's own method.
  HTMLFormElement.prototype.reset.call(settled(target));
}

/** @java dev.bose.Element#submit() @param {Element} target */
export function elementSubmit(target) {
  settled(target).requestSubmit();
}

/** @java dev.bose.Element.Bounds#left() @param {DOMRect} box */
export function boundsLeft(box) {
  return box.left;
}

/** @java dev.bose.Element.Bounds#top() @param {DOMRect} box */
export function boundsTop(box) {
  return box.top;
}

/** @java dev.bose.Element.Bounds#right() @param {DOMRect} box */
export function boundsRight(box) {
  return box.right;
}

/** @java dev.bose.Element.Bounds#bottom() @param {DOMRect} box */
export function boundsBottom(box) {
  return box.bottom;
}

/** @java dev.bose.Element.Bounds#width() @param {DOMRect} box */
export function boundsWidth(box) {
  return box.width;
}

/** @java dev.bose.Element.Bounds#height() @param {DOMRect} box */
export function boundsHeight(box) {
  return box.height;
}
