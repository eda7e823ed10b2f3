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
 * Runs `change` without the events of a field that loses the focus. Nobody has left the field, so no
 * handler may take it for that: Escape would otherwise save what it cancels.
 * @param {() => void} change
 */
function withoutFocusEvents(change) {
  const mute = (/** @type {Event} */ event) => event.stopImmediatePropagation();
  const types = ["blur", "focusout", "focus", "focusin", "change"];
  for (const type of types) addEventListener(type, mute, true);
  change();
  for (const type of types) removeEventListener(type, mute, true);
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
    if (node.contains(document.activeElement)) withoutFocusEvents(() => node.remove());
    else node.remove();
  }
  return end;
}

/** Disposes of and removes all that is in a range. @param {any} open */
export function emptyRange(open) {
  const parent = open.parentNode;
  const end = rangeEnd(open);
  if (open.previousSibling || end.nextSibling) return removeNodes(open.nextSibling, end);
  for (let node = open; (node = node.nextSibling) !== end; ) disposeTree(node);
  // Emptying an element at once is several times quicker than removing its children.
  withoutFocusEvents(() => (parent.textContent = ""));
  for (const marker of [open, end]) parent.insertBefore(marker, null);
}

/**
 * Moves the siblings from `first` up to `end`, keeping the focus and the selection among them.
 * @type {(first: any, end: any, before: Node) => void}
 */
export function moveNodes(first, end, before) {
  const parent = first.parentNode;
  const focused = /** @type {HTMLElement} */ (document.activeElement);
  while (first !== end) {
    const node = first;
    first = node.nextSibling;
    if (parent.moveBefore) {
      parent.moveBefore(node, before);
    } else if (node.contains(focused)) {
      withoutFocusEvents(() => {
        parent.insertBefore(node, before);
        focused.focus({ preventScroll: true });
      });
    } else {
      parent.insertBefore(node, before);
    }
  }
}
