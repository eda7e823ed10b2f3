import { disposeTree, onDispose } from "../core/dispose.js";
import { sharedNamespace } from "../core/page.js";
import { childNamespace } from "./element.js";
import { insertMarker } from "./range.js";

/** The head's elements that one of this key overrides. @param {string} key */
function headRivals(key) {
  const [name, value] = key.split(/=(.*)/);
  /** @type {any[]} */
  const all = key ? [...document.head.querySelectorAll("title,meta,link")] : [];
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
    const place = insertMarker(head, rivals[0] ?? null, "");
    this.part.createIn(head, place);
    const made = place.previousSibling;
    place.remove();
    made.boseInHead = true;
    for (const rival of rivals) {
      const bound = /\bbose:/.test(rival.getAttributeNames().join());
      if (!rival.boseInHead && !bound) {
        rival.remove();
        shelved.push(rival);
      }
    }
    const marker = insertMarker(parent, before, "^" + this.key);
    marker.boseElement = made;
    onDispose(marker, () => {
      disposeTree(made);
      made.remove();
      if (headRivals(this.key).some((each) => each.boseInHead)) return;
      for (const rival of shelved.splice(0)) head.insertBefore(rival, null);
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
