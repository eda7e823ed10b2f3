import { scheduleJob } from "./jobs.js";
import { sharedNamespace } from "./page.js";
import { readSignal } from "./signal.js";
import { stateValue } from "./state.js";
import { bindText } from "./watch.js";

/**
 * Has the signal's first write start the bindings, ranges and effects that name it in the holder.
 * @param {import("./signal.js").Signal} signal
 * @param {import("./state.js").Holder} holder
 * @param {string} name
 */
export function wakeOnWrite(signal, holder, name) {
  const waker = {
    notify() {
      if (document.readyState === "loading") {
        // More users may follow, and a range may still lack its end.
        addEventListener("DOMContentLoaded", waker.notify);
      } else {
        signal.readers.delete(waker);
        holder.users ??= findSpecs(holder.root, 129 /* elements and comments */);
      }
      for (const job of (holder.users ?? findSpecs(holder.root, 1 /* elements */)).get(name) ?? []) {
        // An inner holder may give the name another meaning.
        if (job.node.isConnected && stateValue(job.node, name) === signal) scheduleJob(job);
      }
    },
  };
  signal.readers.add(waker);
}

/**
 * For each state name, the jobs that start the specs under `root` that use it. A spec starts once
 * at most, however many jobs are made for it.
 * @param {Node} root
 * @param {number} kinds of node to look at, as for `createNodeIterator`
 * @returns {Map<string, import("./jobs.js").Job[]>}
 */
export function findSpecs(root, kinds) {
  const users = new Map();
  const nodes = document.createNodeIterator(root, kinds);
  for (let next; (next = nodes.nextNode()); ) {
    /** @type {any} */
    const node = next;
    for (const place of node.getAttributeNames?.() ?? [node.data[0]]) {
      if (/^(bose:(bind|class|style|show)|[[!]$)/.test(place)) {
        const [id, ...names] = (node.getAttribute?.(place) ?? node.data.slice(1)).split(" ");
        const job = {
          node,
          run() {
            if (node.isConnected && !node.boseBound && !node[place]) {
              node[place] = true;
              if (names.length) {
                sharedNamespace[id](
                  node,
                  ...names.map((/** @type {string} */ name) => stateValue(node, name)),
                );
              } else {
                bindText(node, () => readSignal(stateValue(node, id)));
              }
            }
          },
        };
        for (const name of names.length ? names : [id]) {
          (users.get(name) ?? users.set(name, []).get(name)).push(job);
        }
      }
    }
  }
  return users;
}
