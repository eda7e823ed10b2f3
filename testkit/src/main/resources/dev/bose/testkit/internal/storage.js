import { fire } from "./events.js";
import { host, view } from "./host.js";

/** @type {Map<string, string>} The local storage as this page last knew it. */
let known = new Map(host.localStorage);

/** @type {(items: any, written?: (key: string) => void) => object} The items are a Java map. */
function storage(items, written) {
  /** @type {Record<string | symbol, Function>} */
  const methods = {
    getItem: (/** @type {string} */ key) => items.get(key),
    setItem(/** @type {string} */ key, /** @type {unknown} */ value) {
      items.put(key, "" + value);
      written?.(key);
    },
    removeItem(/** @type {string} */ key) {
      items.remove(key);
      written?.(key);
    },
  };
  return new Proxy(methods, {
    get: (_methods, name) => methods[name] ?? items.get(String(name)) ?? undefined,
    set: (_methods, name, value) => !methods.setItem(String(name), value),
  });
}

export const localStorage = storage(host.localStorage, (key) => known.set(key, host.localStorage.get(key)));
export const sessionStorage = storage(host.sessionStorage);

/** Tells the page what the visitor's other pages have stored since it last looked. */
export function announceStorage() {
  const before = known;
  known = new Map(host.localStorage);
  for (const key of new Set([...before.keys(), ...known.keys()])) {
    const [oldValue, newValue] = [before.get(key) ?? null, known.get(key) ?? null];
    if (oldValue !== newValue) fire(view, "storage", { bubbles: false, key, oldValue, newValue, storageArea: localStorage });
  }
}
