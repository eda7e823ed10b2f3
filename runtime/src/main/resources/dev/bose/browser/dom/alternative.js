import { markup, patchNodes } from "./markup.js";
import { insertMarker, markerKind, rangeEnd } from "./range.js";

// A call that a condition decides on has signals of its own, and so needs nodes of its own: those
// of another call have had their `mount`, and their ranges hold that call's components.

class AlternativePart {
  /** @param {string} label @param {unknown} content */
  constructor(label, content) {
    this.label = label;
    this.content = content;
  }

  /** @type {(parent: any, before: Node | null) => void} */
  createIn(parent, before) {
    const open = insertMarker(parent, before, this.label);
    insertMarker(parent, before, "]");
    this.patchNode(open);
  }

  /** @param {any} node */
  fitsNode(node) {
    return markerKind(node) === "[" && node.data === this.label;
  }

  /** @param {any} open */
  patchNode(open) {
    patchNodes(open.parentNode, open.nextSibling, rangeEnd(open), [this.content]);
  }
}

/**
 * As `Sites.alternative` on the server.
 * @type {(site: number, result: unknown) => import("./markup.js").Markup | null}
 */
export function alternativeMarkup(site, result) {
  return result === null ? null : markup([new AlternativePart("[;" + site, result)]);
}
