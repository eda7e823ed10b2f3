import { disposeNode, onDispose } from "../core/dispose.js";
import { sharedNamespace } from "../core/page.js";
import { markup, patchNodes } from "./markup.js";
import { markerKind, opensRange, rangeEnd, removeNodes } from "./range.js";
import { region } from "./region.js";
import { renderApart } from "./scope.js";

/**
 * The opening comment of the innermost boundary around a node that is not showing its fallback.
 * @param {any} node
 */
function enclosingBoundary(node) {
  for (; node; node = node.parentNode) {
    let depth = 0;
    for (let each = node.previousSibling; each; each = each.previousSibling) {
      if (markerKind(each) === "]") depth++;
      else if (!opensRange(each)) continue;
      else if (depth) depth--;
      else if (each.boseFallback) return each;
    }
  }
}

/** @type {(open: any, fallback: any) => void} */
export function guardRange(open, fallback) {
  open.boseFallback = fallback;
  onDispose(open, () => (open.boseFallback = undefined));
  if (sharedNamespace.guarded) return;
  sharedNamespace.guarded = true;
  const report = sharedNamespace.fail;
  sharedNamespace.fail = (error, node) => {
    report(error, node);
    // The markup that failed may still be half made, and not in the page yet.
    queueMicrotask(() => {
      const failed = enclosingBoundary(node);
      if (!failed) return;
      const shown = failed.boseFallback;
      const end = rangeEnd(failed);
      disposeNode(failed);
      removeNodes(failed.nextSibling, end);
      renderApart(end, () => patchNodes(failed.parentNode, end, end, [shown]));
    });
  };
}

/**
 * @java dev.bose.Bose#boundary(Html,Supplier)
 * @type {(fallback: any, content: () => any) => import("./markup.js").Markup}
 */
export function boundary(fallback, content) {
  try {
    const shown = content();
    return markup([
      region((open) => {
        guardRange(open, fallback);
        patchNodes(open.parentNode, open.nextSibling, rangeEnd(open), [shown]);
      }),
    ]);
  } catch (error) {
    sharedNamespace.fail(error);
    return fallback;
  }
}
