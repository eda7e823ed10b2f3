import { sharedNamespace } from "./page.js";
import { wakeOnWrite } from "./resume.js";
import { Signal } from "./signal.js";

/**
 * The parsed `bose:state` of an element.
 * @typedef {object} Holder
 * @property {Record<string, any>} state
 * @property {Map<string, any>} values those revived so far
 * @property {Node} root encloses all the users of its names
 * @property {Map<string, import("./jobs.js").Job[]>} [users] the specs under `root`, by name
 */

/** @type {(root: Element, json: string) => Holder} */
function openHolder(root, json) {
  const state = JSON.parse(json);
  // The roots of one fragment repeat its state under one id, and may be put anywhere in the page.
  return state["#"]
    ? (sharedNamespace["#" + state["#"]] ??= { state, values: new Map(), root: document })
    : { state, values: new Map(), root };
}

/**
 * The value that a state name has at a node. Each is revived once, when it is first asked for.
 * @type {(node: any, name: string) => any}
 */
export function stateValue(node, name) {
  for (; ; node = node.parentNode ?? node.boseParent) {
    const json = node.getAttribute?.("bose:state");
    /** @type {Holder} */
    const holder = json && (node.boseHolder ??= openHolder(node, json));
    if (holder && Object.hasOwn(holder.state, name)) {
      if (!holder.values.has(name)) {
        const value = reviveState(node, holder.state[name]);
        holder.values.set(name, value);
        if (value instanceof Signal) wakeOnWrite(value, holder, name);
      }
      return holder.values.get(name);
    }
  }
}

/**
 * The value of some JSON in the state format, whose names are looked up from `node`.
 * @type {(node: any, encoded: any) => any}
 */
export function reviveState(node, encoded) {
  if (!encoded?.map) return encoded;
  const [tag, ...parts] = encoded;
  const values = parts.map((/** @type {any} */ part) => reviveState(node, part));
  if (tag === "r") return stateValue(node, values[0]);
  if (tag === "s") return reviveSignal(values[0], values[1]);
  return sharedNamespace[tag](...values);
}

/**
 * A new signal or, given an id, the page's one signal of that id.
 * @type {(value: any, id?: string) => Signal}
 */
export function reviveSignal(value, id) {
  return id ? (sharedNamespace[" " + id] ??= new Signal(value)) : new Signal(value);
}
