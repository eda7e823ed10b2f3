import { disposeTree } from "../core/dispose.js";

// A range is the nodes between `<!--[-->` and `<!--]-->`. Among siblings it counts as one unit.

/** The first character of a comment, which says what kind of marker it is. @param {any} node */
export function markerKind(node) {
  return node.nodeType === 8 && node.data[0];
}

/** @param {any} node */
export function opensRange(node) {
  // Trusted markup may hold a conditional comment, such as `[if IE]>`.
  return markerKind(node) === "[" && !node.data.includes("]");
}

/** The closing comment of the range that `open` starts. @type {(open: any) => any} */
export function rangeEnd(open) {
  if (!open.boseEnd) {
    let node = open.nextSibling;
    while (markerKind(node) !== "]") node = afterUnit(node);
    open.boseEnd = node;
  }
  return open.boseEnd;
}

/** The sibling that follows a node, or the whole range that it opens. @type {(node: any) => any} */
export function afterUnit(node) {
  return (opensRange(node) ? rangeEnd(node) : node).nextSibling;
}

/** @type {(parent: Node, before: Node | null, text: string) => any} */
export function insertMarker(parent, before, text) {
  return parent.insertBefore(document.createComment(text), before);
}

/**
 * Disposes of and removes the siblings from `first` up to `end`.
 * @type {(first: any, end: any) => any} gives `end`
 */
export function removeNodes(first, end) {
  while (first !== end) {
    const node = first;
    first = node.nextSibling;
    disposeTree(node);
    node.remove();
  }
  return end;
}

/**
 * Moves the siblings from `first` up to `end`, keeping the focus and the selection among them.
 * @type {(first: any, end: any, before: Node) => void}
 */
export function moveNodes(first, end, before) {
  const parent = first.parentNode;
  const focused = /** @type {any} */ (document.activeElement);
  // Without `moveBefore` the focus is lost and given back, and handlers must see neither.
  const mute = (/** @type {Event} */ event) => event.stopImmediatePropagation();
  const types = parent.moveBefore ? [] : ["blur", "focusout", "focus", "focusin"];
  for (const type of types) addEventListener(type, mute, true);
  while (first !== end) {
    const node = first;
    first = node.nextSibling;
    (parent.moveBefore ?? parent.insertBefore).call(parent, node, before);
  }
  if (focused !== document.activeElement) focused.focus({ preventScroll: true });
  for (const type of types) removeEventListener(type, mute, true);
}
