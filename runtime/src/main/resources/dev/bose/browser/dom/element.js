import { disposeNode, markBound } from "../core/dispose.js";
import { putAttribute } from "./attributes.js";
import { bindSafely, patchNodes } from "./markup.js";

const svgNamespace = "http://www.w3.org/2000/svg";

/**
 * The namespace that the HTML parser gives a child of `parent`; nothing for HTML's own.
 * @type {(parent: Element) => string | undefined}
 */
export function childNamespace(parent) {
  if (parent instanceof HTMLElement) return;
  if (/^(foreignObject|desc|title|m[inos]|mtext)$/.test(parent.localName)) return;
  if (/html/i.test(parent.getAttribute("encoding") ?? "")) return;
  return /** @type {string} */ (parent.namespaceURI);
}

class ElementPart {
  /**
   * @param {string} tag
   * @param {Record<string, string | null>} attributes
   * @param {any[]} nodes
   * @param {((element: any) => unknown)[]} directives
   * @param {number} [space]
   */
  constructor(tag, attributes, nodes, directives, space) {
    this.tag = tag;
    this.attributes = attributes;
    this.nodes = nodes;
    this.directives = directives;
    this.space = space;
  }

  /** @type {(parent: any, before: Node | null) => void} */
  createIn(parent, before) {
    const space = this.space
      ? [svgNamespace, "http://www.w3.org/1998/Math/MathML"][this.space - 1]
      : childNamespace(parent);
    /** @type {any} */
    const made = space
      ? document.createElementNS(space, this.tag)
      : document.createElement(this.tag);
    for (const name in this.attributes) {
      const value = this.attributes[name];
      // Most attributes need none of the special cases, and lists make thousands of them.
      if (value !== null && !/^(style|xlink|muted)/.test(name)) made.setAttribute(name, value);
      else putAttribute(made, name, value);
    }
    if (this.nodes.length) patchNodes(made, null, null, this.nodes);
    else made.boseHollow = true;
    for (const directive of this.directives) bindSafely(made, directive);
    parent.insertBefore(made, before);
    // The browser honours the attribute only once for each document.
    if (this.attributes.autofocus != null) queueMicrotask(() => made.focus());
  }

  /** @param {any} node */
  fitsNode(node) {
    return (
      node.localName === this.tag &&
      (this.attributes["bose:at"] ?? null) === node.getAttribute("bose:at") &&
      // These tell one field from another, so that typed text never passes to a different one.
      ["id", "name", "type"].every(
        (name) => (this.attributes[name] ?? node.getAttribute(name)) === node.getAttribute(name),
      )
    );
  }

  /** @param {any} node */
  patchNode(node) {
    // What a binding or the author's script has put into an element that the template leaves empty
    // is theirs to change.
    const hollow = !this.nodes.length;
    const filled =
      node.boseHollow ??
      node.getAttributeNames().some((/** @type {string} */ name) => {
        return /^bose:(bind$|ref|on:(mount|visible|idle))/.test(name);
      });
    node.boseHollow = hollow;
    if (!(hollow && filled && this.directives.length)) {
      patchNodes(node, node.firstChild, null, this.nodes);
    }

    // Attributes are first worked out on a stand-in, so that only real changes reach the page.
    const draft = (node.boseDraft = document.createElementNS(svgNamespace, "g"));
    disposeNode(node);
    markBound(node);
    // Unless the template says otherwise, these are up to the person or to a bound select.
    for (const name of ["open", "selected"]) putAttribute(draft, name, node.getAttribute(name));
    for (const name in this.attributes) putAttribute(draft, name, this.attributes[name]);
    for (const directive of this.directives) bindSafely(node, directive);
    node.boseDraft = undefined;
    for (const name of node.getAttributeNames()) {
      if (!/^bose:/.test(name) && !draft.hasAttribute(name)) putAttribute(node, name, null);
    }
    for (const { name, value } of draft.attributes) putAttribute(node, name, value);
    node.boseDisplay?.();
  }
}

/**
 * @type {(tag: string, attributes?: Record<string, string | null> | null, nodes?: any[] | null,
 *   directives?: ((element: any) => unknown)[] | null, space?: number) =>
 *   import("./markup.js").Part}
 */
export function element(tag, attributes, nodes, directives, space) {
  return new ElementPart(tag, attributes ?? {}, nodes ?? [], directives ?? [], space);
}
