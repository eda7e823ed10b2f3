import { fire } from "./events.js";
import { host, unsupported, view } from "./host.js";
import { descendantsAndSelf, Node, wrap } from "./node.js";

/**
 * @param {string} selector
 * @returns {string} It as jsoup reads it, with no escapes in attribute names.
 */
function forJsoup(selector) {
  return selector.replace(/\[[^\]]*\]/g, (attribute) => attribute.replaceAll("\\", ""));
}

class Container extends Node {
  /** @type {(selector: string) => any[]} */
  querySelectorAll(selector) {
    return [...this.raw.select(forJsoup(selector))].map(wrap).filter((found) => found !== this);
  }

  /** @param {string} selector */
  querySelector(selector) {
    return this.querySelectorAll(selector)[0] ?? null;
  }
}

export class Document extends Container {
  readyState = "loading";

  /** @type {any} */
  focusedElement = null;

  get documentElement() {
    return this.querySelector("html");
  }

  get head() {
    return wrap(this.raw.head());
  }

  get body() {
    return wrap(this.raw.body());
  }

  get baseURI() {
    return host.address();
  }

  get activeElement() {
    return this.focusedElement?.isConnected ? this.focusedElement : this.body;
  }

  /** @param {string} name */
  createElement(name) {
    return this.createElementNS("http://www.w3.org/1999/xhtml", name);
  }

  /** @type {(namespace: string, name: string) => any} */
  createElementNS(namespace, name) {
    return wrap(host.element(name, namespace));
  }

  /** @param {string} text */
  createTextNode(text) {
    return wrap(host.text(text));
  }

  /** @param {string} text */
  createComment(text) {
    return wrap(host.comment(text));
  }

  /** @type {(root: Node, kinds: number) => object} */
  createNodeIterator(root, kinds) {
    const nodes = descendantsAndSelf(root).filter((node) => kinds & (1 << (node.nodeType - 1)));
    let next = 0;
    return { nextNode: () => nodes[next++] ?? null };
  }
}

export class Element extends Container {
  /** @returns {string} */
  get localName() {
    return this.raw.tagName();
  }

  get namespaceURI() {
    return this.raw.tag().namespace();
  }

  /** @returns {{name: string, value: string}[]} */
  get attributes() {
    return [...this.raw.attributes().asList()].map((each) => ({ name: each.getKey(), value: each.getValue() }));
  }

  getAttributeNames() {
    return this.attributes.map(({ name }) => name);
  }

  /** @type {(name: string) => boolean} */
  hasAttribute(name) {
    return this.raw.attributes().hasKeyIgnoreCase(name);
  }

  /** @type {(name: string) => string | null} */
  getAttribute(name) {
    return this.hasAttribute(name) ? this.raw.attributes().getIgnoreCase(name) : null;
  }

  /** @type {(name: string, value: unknown) => void} */
  setAttribute(name, value) {
    this.raw.attributes().put(this instanceof view.HTMLElement ? name.toLowerCase() : name, "" + value);
  }

  /** @type {(namespace: string, name: string, value: unknown) => void} */
  setAttributeNS(_namespace, name, value) {
    this.setAttribute(name, value);
  }

  /** @param {string} name */
  removeAttribute(name) {
    this.raw.attributes().removeIgnoreCase(name);
  }

  /** @type {(name: string, on: boolean) => void} */
  toggleAttribute(name, on) {
    if (on) this.setAttribute(name, "");
    else this.removeAttribute(name);
  }

  get classList() {
    /** @type {string[]} */
    const names = this.getAttribute("class")?.match(/\S+/g) ?? [];
    const toggle = (/** @type {string} */ name, /** @type {boolean} */ on) => {
      if (on === names.includes(name)) return;
      if (on) names.push(name);
      else names.splice(names.indexOf(name), 1);
      this.setAttribute("class", names.join(" "));
    };
    return Object.assign(names, { toggle });
  }

  get style() {
    return new Style(this);
  }

  /** @type {(selector: string) => boolean} */
  matches(selector) {
    return this.raw.is(forJsoup(selector));
  }

  /** @param {string} selector */
  closest(selector) {
    return wrap(this.raw.closest(forJsoup(selector)));
  }

  /** Only the attribute `hidden` and a closed dialog hide anything, as no style sheet is read. */
  getClientRects() {
    return this.isConnected && !this.closest("[hidden], dialog:not([open])") ? [{}] : [];
  }

  getBoundingClientRect() {
    return unsupported("an element's bounds");
  }

  get scrollTop() {
    return unsupported("scrolling");
  }

  get scrollLeft() {
    return unsupported("scrolling");
  }

  get scrollHeight() {
    return unsupported("scrolling");
  }

  /** With no layout there is nothing to move, and nothing that could tell. */
  scrollIntoView() {}

  scrollTo() {}

  get focused() {
    return view.document.activeElement === this;
  }

  get focusable() {
    const selector = "input, textarea, select, button, summary, a[href], [tabindex], [contenteditable]";
    return this.matches(selector) && !this.hasAttribute("disabled") && this.getClientRects().length > 0;
  }

  focus() {
    if (this.focused || !this.focusable) return;
    view.document.activeElement.blur();
    view.document.focusedElement = this;
    fire(this, "focus", { bubbles: false });
    fire(this, "focusin");
  }

  blur() {
    if (view.document.focusedElement !== this) return;
    view.document.focusedElement = null;
    /** @type {any} */ (this).commit?.();
    fire(this, "blur", { bubbles: false });
    fire(this, "focusout");
  }
}

/** An element's inline style, kept in its attribute. */
class Style {
  /** @param {Element} element */
  constructor(element) {
    this.element = element;
  }

  /** @param {string} text */
  set cssText(text) {
    this.element.setAttribute("style", text);
  }

  /** @returns {Map<string, string>} */
  declarations() {
    const found = (this.element.getAttribute("style") ?? "").matchAll(/([\w-]+)\s*:\s*([^;]*)/g);
    return new Map([...found].map(([, property, value]) => [property, value.trim()]));
  }

  /** @param {string} property */
  getPropertyValue(property) {
    return this.declarations().get(property) ?? "";
  }

  /** @type {(property: string, value: string, priority?: string) => void} */
  setProperty(property, value, priority) {
    const all = this.declarations();
    if (value) all.set(property, priority ? value + " !important" : value);
    else all.delete(property);
    this.cssText = [...all].map(([name, text]) => `${name}: ${text};`).join(" ");
  }
}
