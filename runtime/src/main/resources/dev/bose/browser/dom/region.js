import { disposeNode, markBound } from "../core/dispose.js";
import { sharedNamespace } from "../core/page.js";
import { findSpecs } from "../core/resume.js";
import { watch } from "../core/watch.js";
import { bindSafely, patchNodes, textOf } from "./markup.js";
import { orderJobs } from "./order.js";
import { insertMarker, markerKind, opensRange, rangeEnd, removeNodes } from "./range.js";
import { renderApart, renderIn } from "./scope.js";

class RegionPart {
  /** @param {(open: any) => unknown} start */
  constructor(start) {
    this.start = start;
  }

  /** @type {(parent: any, before: Node | null) => void} */
  createIn(parent, before) {
    const open = insertMarker(parent, before, "[");
    open.boseEnd = insertMarker(parent, before, "]");
    bindSafely(open, this.start);
  }

  /** @param {any} node */
  fitsNode(node) {
    return opensRange(node) && node.data[1] !== ";";
  }

  /** @param {any} open */
  patchNode(open) {
    disposeNode(open);
    markBound(open);
    bindSafely(open, this.start);
  }
}

/** @type {(start: (open: any) => unknown) => import("./markup.js").Part} */
export function region(start) {
  return new RegionPart(start);
}

/**
 * As `watch`, for what changes the nodes of a range.
 * @type {(open: any, body: () => void) => void}
 */
export function watchRange(open, body) {
  sharedNamespace.order = orderJobs;
  watch(open, () => {
    body();
    // New options may include the one that a bound select should show.
    const select = open.parentNode.closest("select");
    // That waits for the bindings of the options.
    if (select) queueMicrotask(() => displayChoice(select));
  });
}

/** @param {any} select */
function displayChoice(select) {
  if (select.boseDisplay) {
    select.boseDisplay();
  } else {
    // Its signal has not changed yet, so its binding has not started.
    const name = select.getAttribute("bose:bind")?.split(" ")[1];
    for (const job of findSpecs(select, 1 /* elements */).get(name) ?? []) {
      if (job.node === select) job.run();
    }
  }
}

/**
 * As `bindText`, for markup that may be patched in: text that is right already is left alone.
 * @type {(element: Element, getter: () => any) => void}
 */
export function bindOwnText(element, getter) {
  watch(element, () => {
    const text = textOf(getter());
    const node = /** @type {Text} */ (element.firstChild);
    if (!text || node?.nodeType !== 3 || node.nextSibling) element.textContent = text;
    else if (node.data !== text) node.data = text;
  });
}

/** @type {(open: any, getter: () => any) => void} */
export function bindContent(open, getter) {
  const end = rangeEnd(open);
  watchRange(open, () =>
    renderIn(end, () => patchNodes(open.parentNode, open.nextSibling, end, [getter()])),
  );
}

/** @type {(open: any, getter: () => number, arms: (() => any)[]) => void} */
export function bindBranch(open, getter, arms) {
  const end = rangeEnd(open);
  const first = open.nextSibling;
  const marker = markerKind(first) === "=" ? first : insertMarker(open.parentNode, first, "=");
  // The server's arm is already right, unless new code has taken over its range.
  let rebound = open.boseBound;
  watchRange(open, () => {
    const index = getter();
    if (marker.data !== "=" + index) {
      marker.data = "=" + index;
      removeNodes(marker.nextSibling, end);
      end.boseMade = [];
    } else if (!rebound) {
      return;
    }
    rebound = false;
    renderApart(end, () => patchNodes(open.parentNode, marker.nextSibling, end, [arms[index]?.()]));
  });
}
