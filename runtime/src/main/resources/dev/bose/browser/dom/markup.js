import { sharedNamespace } from "../core/page.js";
import { afterUnit, moveNodes, removeNodes } from "./range.js";

/**
 * A description of one unit of the DOM: an element, a range, or a piece of trusted markup.
 * @typedef {object} Part
 * @property {(parent: any, before: Node | null) => void} createIn
 * @property {(node: any) => boolean} fitsNode whether it can be patched into this node
 * @property {(node: any) => void} patchNode
 */

/** @java dev.bose.Html */
export class Markup {
  /** @param {any[]} nodes */
  constructor(nodes) {
    this.nodes = nodes;
  }

  /** @type {(parts: (Part | string)[], parent: any) => void} */
  addParts(parts, parent) {
    for (const node of this.nodes) addValue(parts, node, parent);
  }
}

/** @param {any[]} nodes */
export function markup(nodes) {
  return new Markup(nodes);
}

/** @type {(value: any) => string} */
export function textOf(value) {
  return "" + (value ?? "");
}

/** Whether a value is inserted as markup. @type {(value: any) => boolean} */
function holdsMarkup(value) {
  if (typeof value !== "object" || !value?.[Symbol.iterator]) return value instanceof Markup;
  const items = [...value];
  return items.some(holdsMarkup) || items.every((item) => item === null);
}

/** @type {(parts: (Part | string)[], value: any, parent: any) => void} */
function addValue(parts, value, parent) {
  if (value?.createIn) {
    parts.push(value);
  } else if (value instanceof Markup) {
    value.addParts(parts, parent);
  } else if (holdsMarkup(value)) {
    for (const item of value) addValue(parts, item, parent);
  } else {
    addText(parts, textOf(value));
  }
}

/**
 * The HTML parser makes one node of adjacent texts, and none of an empty one.
 * @type {(parts: (Part | string)[], text: string) => void}
 */
export function addText(parts, text) {
  if (typeof parts.at(-1) === "string") parts.push(parts.pop() + text);
  else if (text) parts.push(text);
}

/**
 * Makes the children of `parent` from `node` up to `end` show the values, keeping every node that
 * can be kept.
 * @type {(parent: any, node: any, end: Node | null, values: any[]) => void}
 */
export function patchNodes(parent, node, end, values) {
  /** @type {(Part | string)[]} */
  const parts = [];
  for (const value of values) addValue(parts, value, parent);
  /** @type {(part: Part | string, old: any) => boolean} */
  const fits = (part, old) => (typeof part === "string" ? old.nodeType === 3 : part.fitsNode(old));

  parts.forEach((part, index) => {
    // Text is cheap to make again, so only another node is worth keeping for a later part.
    while (node !== end && !fits(part, node)) {
      if (node.nodeType !== 3 && parts.slice(index).some((later) => fits(later, node))) break;
      node = removeNodes(node, afterUnit(node));
    }
    if (typeof part === "string") {
      if (node !== end && fits(part, node)) {
        if (node.data !== part) node.data = part;
        node = node.nextSibling;
      } else {
        parent.insertBefore(document.createTextNode(part), node);
      }
      return;
    }
    let old = node;
    while (old !== end && !fits(part, old)) old = afterUnit(old);
    if (old === end) return part.createIn(parent, node);
    if (old === node) node = afterUnit(old);
    else moveNodes(old, afterUnit(old), node);
    part.patchNode(old);
  });
  removeNodes(node, end);
}

/**
 * Calls `bind` with the node. A failure is reported, and leaves the rest of the markup working.
 * @type {(node: any, bind: (node: any) => unknown) => void}
 */
export function bindSafely(node, bind) {
  try {
    bind(node);
  } catch (error) {
    sharedNamespace.fail(error, node);
  }
}
