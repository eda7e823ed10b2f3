import { dispatch, listen, unlisten } from "./events.js";
import { host, view } from "./host.js";
import { noteMutation } from "./observers.js";

/** @type {Map<unknown, any>} */
const wrappers = new Map();

/**
 * @param {any} raw A jsoup node.
 * @returns {any} The one DOM node for it.
 */
export function wrap(raw) {
  if (!raw) return null;
  if (!wrappers.has(raw)) {
    const type = host.nodeType(raw);
    const isHtml = type === 1 && /xhtml/.test(raw.tag().namespace());
    const Kind = type === 9 ? view.Document : isHtml ? view.HTMLElement : type === 1 ? view.Element : Node;
    wrappers.set(raw, new Kind(raw, type));
  }
  return wrappers.get(raw);
}

/** A DOM node whose place, text and attributes are kept by jsoup. */
export class Node {
  /**
   * @param {any} raw
   * @param {number} nodeType
   */
  constructor(raw, nodeType) {
    this.raw = raw;
    this.nodeType = nodeType;
  }

  get parentNode() {
    return wrap(this.raw.parent());
  }

  get firstChild() {
    return wrap(this.raw.firstChild());
  }

  get nextSibling() {
    return wrap(this.raw.nextSibling());
  }

  get previousSibling() {
    return wrap(this.raw.previousSibling());
  }

  /** @returns {any[]} */
  get childNodes() {
    return [...this.raw.childNodes()].map(wrap);
  }

  get isConnected() {
    return wrap(this.raw.root()) === view.document;
  }

  /** @returns {string | undefined} */
  get data() {
    return this.nodeType === 3 || this.nodeType === 8 ? this.raw.nodeValue() : undefined;
  }

  set data(text) {
    if (this.nodeType === 8) this.raw.setData(text);
    else this.raw.text(text);
  }

  /** @returns {string} */
  get textContent() {
    const shown = this.childNodes.filter((child) => child.nodeType !== 8);
    return this.data ?? shown.map((child) => child.textContent).join("");
  }

  /** @param {unknown} value */
  set textContent(value) {
    const text = "" + (value ?? "");
    for (const child of this.childNodes) child.remove();
    if (text) this.appendChild(wrap(host.text(text)));
  }

  /** @type {(node: any, before: any) => any} */
  insertBefore(node, before) {
    if (node === before) return node;
    node.remove();
    if (before) before.raw.before(node.raw);
    else this.raw.appendChild(node.raw);
    noteMutation(this, [node], []);
    return node;
  }

  /** @type {(node: any, before: any) => void} */
  moveBefore(node, before) {
    this.insertBefore(node, before);
  }

  /** @param {any} node */
  appendChild(node) {
    return this.insertBefore(node, null);
  }

  /** @param {any[]} nodes */
  append(...nodes) {
    for (const node of nodes) this.appendChild(node instanceof Node ? node : wrap(host.text(node)));
  }

  remove() {
    const parent = this.parentNode;
    if (!parent) return;
    this.raw.remove();
    noteMutation(parent, [], [this]);
  }

  /** @param {boolean} [deep] */
  cloneNode(deep) {
    return wrap(deep ? this.raw.clone() : this.raw.shallowClone());
  }

  /** @param {any} other */
  contains(other) {
    while (other && other !== this) other = other.parentNode;
    return !!other;
  }

  /**
   * @param {Node} other
   * @returns {number} 4 if `other` follows this node, and 2 if it precedes it.
   */
  compareDocumentPosition(other) {
    const [own, others] = [position(this), position(other)];
    const fork = own.findIndex((index, depth) => index !== others[depth]);
    if (fork < 0) return own.length === others.length ? 0 : 4;
    return others[fork] > own[fork] ? 4 : 2;
  }

  /** @type {(type: string, call: Function, options?: unknown) => void} */
  addEventListener(type, call, options) {
    listen(this, type, call, options);
  }

  /** @type {(type: string, call: Function, options?: unknown) => void} */
  removeEventListener(type, call, options) {
    unlisten(this, type, call, options);
  }

  /** @param {any} event */
  dispatchEvent(event) {
    return dispatch(this, event);
  }
}

/** @type {(node: Node) => number[]} */
function position(node) {
  return node.parentNode ? [...position(node.parentNode), node.raw.siblingIndex()] : [];
}

/** @type {(root: Node) => Node[]} */
export function descendantsAndSelf(root) {
  return [root, ...root.childNodes.flatMap(descendantsAndSelf)];
}
