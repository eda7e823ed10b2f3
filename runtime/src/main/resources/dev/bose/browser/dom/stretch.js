import { markup, patchNodes } from "./markup.js";
import { insertMarker, markerKind, rangeEnd } from "./range.js";

// A stretch is a range that is not live. It opens with `<!--[;site-->`, and a re-run patches it only
// with what is written at that site, so its nodes never pass to a neighbour or to another call.

class StretchPart {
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

/** @type {(site: number, content: unknown) => import("./markup.js").Part} */
export function stretch(site, content) {
  return new StretchPart("[;" + site, content);
}

/**
 * As `Sites.alternative` on the server.
 * @type {(site: number, result: unknown) => import("./markup.js").Markup | null}
 */
export function alternativeMarkup(site, result) {
  return result === null ? null : markup([stretch(site, result)]);
}
