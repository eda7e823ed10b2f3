import { disposeNode } from "../core/dispose.js";
import { Signal, trackReads } from "../core/signal.js";
import { reviveSignal, stateValue } from "../core/state.js";
import { mapOf } from "../java/util/Map.js";
import { markerKind } from "./range.js";

/**
 * A signal or ref that a component made, and the call that made it. It comes as a function, so that
 * the server's state is revived only if it is asked for.
 * @typedef {[site: string, value: () => any]} Made
 */

/**
 * One run of the code that fills a range or a row.
 * @typedef {object} Scope
 * @property {any} owner the comment that the run's effects and computed signals end with
 * @property {Made[]} reusable from the run before, less what has been taken again
 * @property {string} path the labels of the calls and rows that are under way
 */

/** @type {Scope | undefined} */
let activeScope;

/** The comment that owns what components are now making. */
export function scopeOwner() {
  return activeScope?.owner;
}

/**
 * Runs `render`, whose components get back the signals and refs of the owner's last run.
 * @type {(owner: any, render: () => void) => void}
 */
export function renderIn(owner, render) {
  const outer = activeScope;
  disposeNode(owner);
  const reusable = owner.boseMade ?? serverMade(owner);
  activeScope = { owner, reusable, path: "" };
  owner.boseMade = [];
  try {
    render();
  } catch (error) {
    owner.boseMade.push(...reusable);
    throw error;
  } finally {
    activeScope = outer;
  }
}

/**
 * As `renderIn`, for a row or an arm, whose reads are not those of its loop or branch.
 * @type {(owner: any, render: () => void) => void}
 */
export function renderApart(owner, render) {
  trackReads(undefined, () => renderIn(owner, render));
}

/**
 * Starts a component's call or a keyed row, whose label goes before the sites of what it makes.
 * @type {(label: string) => Scope | undefined} gives what `leaveSite` needs
 */
export function enterSite(label) {
  const outer = activeScope;
  activeScope = outer && { ...outer, path: outer.path + label };
  return outer;
}

/** @type {<T>(outer: Scope | undefined, result: T) => T} */
export function leaveSite(outer, result) {
  activeScope = outer;
  return result;
}

/**
 * Reads the `<!--=site name site name-->` that may come last in a range or a row.
 * @type {(end: any) => Made[]}
 */
export function serverMade(end) {
  const marker = end.previousSibling;
  const parent = marker.parentNode;
  const pairs = markerKind(marker) === "=" ? marker.data.matchAll(/([^= ]+) (\S+)/g) : [];
  return [...pairs].map(([, site, name]) => [site, () => stateValue(parent, name)]);
}

/** @type {<T>(site: number | string, make: () => T) => T} */
export function ownValue(site, make) {
  if (!activeScope) return make();
  const { owner, reusable, path } = activeScope;
  const index = reusable.findIndex((made) => made[0] === path + site);
  /** @type {any} */
  let value;
  try {
    if (index >= 0) value = reusable.splice(index, 1)[0][1]();
  } catch {
    // The page has no reviver for what no code captures. Nothing has changed it, so a new one does.
  }
  value ??= make();
  owner.boseMade.push([path + site, () => value]);
  return value;
}

/** @type {(site: number | string, initial: any) => Signal} */
export function ownSignal(site, initial) {
  return ownValue(site, () => new Signal(initial));
}

/**
 * The server lists a named signal on the outermost holder, where nothing may have revived it yet.
 * @java dev.bose.Bose#useSignal(Object,String)
 * @type {(initial: any, id: string) => Signal}
 */
export function namedSignal(initial, id) {
  const root = document.documentElement;
  const state = JSON.parse(root.getAttribute("bose:state") ?? "{}");
  const name = Object.keys(state).find((key) => state[key]?.[0] === "s" && state[key][2] === id);
  return name ? stateValue(root, name) : reviveSignal(initial, id);
}

/** @java dev.bose.Bose#setSSRContext(Map) @type {(values: unknown) => void} */
export function setServerContext(_values) {}

/** @java dev.bose.Bose#getSSRContext() */
export function serverContext() {
  return mapOf();
}
