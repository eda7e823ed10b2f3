import { scheduleJob } from "../core/jobs.js";
import { findSpecs } from "../core/resume.js";
import { childNamespace } from "./element.js";
import { Markup, addText } from "./markup.js";
import { afterUnit, markerKind, rangeEnd } from "./range.js";

/**
 * The markup of a unit without what its own bindings change. Two units with the same outline are
 * one piece of markup at two times.
 * @type {(node: any) => string}
 */
function outline(node) {
  if (markerKind(node) === "[" && node.data[1] === ";") {
    // No binding will bring this range up to date, so what it holds counts.
    return node.data + outlines(node.nextSibling, rangeEnd(node));
  }
  if (node.nodeType !== 1) return JSON.stringify([node.nodeType, node.data]);
  const live = [...node.attributes].filter(({ name }) =>
    /^bose:(bind|class|style|show)/.test(name),
  );
  const attributes = (live.length ? live : [...node.attributes]).filter(
    ({ name }) => name !== "open",
  );
  const text = node.localName + JSON.stringify(attributes.map(({ name, value }) => [name, value]));
  return node.hasAttribute("bose:bind") ? text : text + outlines(node.firstChild, null);
}

/** @type {(first: any, end: Node | null) => string} */
function outlines(first, end) {
  let text = "";
  for (let node = first; node !== end; node = afterUnit(node)) text += outline(node);
  return text + "/";
}

/** A unit of parsed markup. It is never patched: nodes that show the same are left alone. */
class ParsedPart {
  /** @param {any} first */
  constructor(first) {
    this.first = first;
    this.outline = outline(first);
  }

  /** @type {(parent: any, before: Node | null) => void} */
  createIn(parent, before) {
    const end = afterUnit(this.first);
    this.first.boseOutline = this.outline;
    for (let next = this.first; next !== end;) {
      const node = next;
      next = node.nextSibling;
      parent.insertBefore(node, before);
      // Its signals may have changed since the server wrote it.
      for (const jobs of findSpecs(node, 129 /* elements and comments */).values()) {
        for (const job of jobs) if (isSpec(job.node)) scheduleJob(job);
      }
    }
  }

  /** @param {any} node */
  fitsNode(node) {
    return !node.boseBound && (node.boseOutline ??= outline(node)) === this.outline;
  }

  patchNode() {}
}

/** Tells a spec from a comment of the author's that looks like one. @param {any} node */
function isSpec(node) {
  return !markerKind(node) || /^[[!]\w+ [^\]]*$/.test(node.data);
}

class RawMarkup extends Markup {
  /** @type {(parts: (import("./markup.js").Part | string)[], parent: any) => void} */
  addParts(parts, parent) {
    // Inside a template element, table rows parse by themselves and scripts do not run.
    const template = document.createElement("template");
    const space = childNamespace(parent);
    const wrapper = space?.endsWith("svg") ? "<svg>" : space ? "<math>" : "";
    template.innerHTML = wrapper + this.nodes[0];
    /** @type {any} */
    let node = (wrapper ? template.content.firstChild : template.content)?.firstChild;
    for (; node; node = afterUnit(node)) {
      if (node.nodeType === 3) addText(parts, node.data);
      else parts.push(new ParsedPart(node));
    }
  }
}

/** @java dev.bose.Bose#raw(String) @param {string} html */
export function markupFromState(html) {
  return new RawMarkup([html]);
}
