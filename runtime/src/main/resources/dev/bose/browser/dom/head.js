import { disposeTree, onDispose } from "../core/dispose.js";
import { sharedNamespace } from "../core/page.js";
import { childNamespace } from "./element.js";
import { insertMarker } from "./range.js";

/** The head's elements that one of this key overrides. @param {string} key */
function headRivals(key) {
  const [name, value] = key.split(/=(.*)/);
  /** @type {any[]} */
  const all = key ? [...document.head.children] : [];
  return all.filter((each) =>
    value === undefined
      ? each.localName === name || each.hasAttribute(name)
      : each.getAttribute(name)?.toLowerCase() === value,
  );
}

/** A title, meta or link. It lies in the head, for as long as a comment holds its place. */
class HeadPart {
  /**
   * @param {string} key what it overrides; empty if nothing
   * @param {import("./markup.js").Part} part
   */
  constructor(key, part) {
    this.key = key;
    this.part = part;
  }

  /** @type {(parent: any, before: Node | null) => void} */
  createIn(parent, before) {
    // A component's title may turn out to be an SVG's.
    if (childNamespace(parent)) return this.part.createIn(parent, before);
    const { head } = document;
    const rivals = headRivals(this.key);
    /** @type {Element[]} */
    const shelved = (sharedNamespace["head " + this.key] ??= []);
    // The first one counts, so a rival that has bindings can stay where they find it.
    const next = rivals[0] ?? null;
    this.part.createIn(head, next);
    /** @type {any} */
    const made = next ? next.previousSibling : head.lastChild;
    made.boseInHead = true;
    for (const rival of rivals) {
      if (!rival.boseInHead && !/ bose:/.test(rival.outerHTML)) {
        shelved.push(head.removeChild(rival));
      }
    }
    const marker = insertMarker(parent, before, "^" + this.key);
    marker.boseElement = made;
    onDispose(marker, () => {
      disposeTree(made);
      made.remove();
      if (!headRivals(this.key).some((each) => each.boseInHead)) head.append(...shelved.splice(0));
    });
  }

  /** @param {any} node */
  fitsNode(node) {
    if (!node.boseElement) return this.part.fitsNode(node);
    return node.data === "^" + this.key && this.part.fitsNode(node.boseElement);
  }

  /** @param {any} node */
  patchNode(node) {
    this.part.patchNode(node.boseElement ?? node);
  }
}

/** @type {(key: string, part: import("./markup.js").Part) => import("./markup.js").Part} */
export function headElement(key, part) {
  return new HeadPart(key, part);
}
