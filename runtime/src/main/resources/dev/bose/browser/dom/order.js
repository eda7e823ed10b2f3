/** @typedef {import("../core/jobs.js").Job} Job */

/** Comparing two nodes may walk all the siblings between them, so many are numbered instead. */
const manyRanges = 200;

/**
 * Puts ranges and effects first, in document order: a branch then comes before what it guards, and
 * cancels those jobs if it closes. An element's bindings guard nothing and need no order.
 * @type {(jobs: Set<Job>) => Job[]}
 */
export function orderJobs(jobs) {
  const ranges = [...jobs].filter((job) => job.node.nodeType === 8);
  const places = new Map();
  if (ranges.length > manyRanges) {
    const comments = document.createNodeIterator(document, 128);
    for (let node; (node = comments.nextNode()); ) places.set(node, places.size);
  }
  ranges.sort(
    (a, b) =>
      places.get(a.node) - places.get(b.node) ||
      (b.node.compareDocumentPosition(a.node) & 2 ? -1 : 1),
  );
  return [...new Set([...ranges, ...jobs])];
}
