import { disposeNode, onDispose } from "../core/dispose.js";
import { sharedNamespace } from "../core/page.js";
import { stateValue } from "../core/state.js";
import { installBoundaries } from "../loader/boundaries.js";
import { markup, patchNodes } from "./markup.js";
import { rangeEnd, removeNodes } from "./range.js";
import { region } from "./region.js";
import { enterSite, leaveSite } from "./scope.js";

/** @type {(open: any, fallback: any) => void} */
function showFallback(open, fallback) {
  const end = rangeEnd(open);
  // A failure of the fallback itself is for the next boundary out.
  disposeNode(open);
  patchNodes(open.parentNode, removeNodes(open.nextSibling, end), end, [fallback]);
}

/** The handler of a boundary that the server rendered. @param {{element: any, spec: string}} fired */
export function showServerFallback({ element: open, spec }) {
  showFallback(open, stateValue(open, spec.split(" ")[1]));
}

/**
 * @java dev.bose.Bose#boundary(Html,Supplier)
 * @type {(fallback: any, content: () => any) => import("./markup.js").Markup}
 */
export function boundary(fallback, content) {
  installBoundaries(sharedNamespace);
  const scope = enterSite("");
  try {
    const shown = content();
    const start = (/** @type {any} */ open) => {
      open.boseRescue = () => showFallback(open, fallback);
      onDispose(open, () => (open.boseRescue = undefined));
      patchNodes(open.parentNode, open.nextSibling, rangeEnd(open), [shown]);
    };
    return leaveSite(scope, markup([region(start)]));
  } catch (error) {
    sharedNamespace.fail(error);
    // The failure has skipped the ends of the calls that it came from.
    return leaveSite(scope, fallback);
  }
}
