import { fire } from "./events.js";
import { host, unsupported, view } from "./host.js";

export class URL {
  /** @param {string} url */
  constructor(url) {
    /** @type {string} */
    this.href = /^\w+:/.test(url) ? url : host.resolve(url);
    const parts = /^(\w+:(?:\/\/[^/]*)?)([^?#]*)(\?[^#]+)?\??(#.+)?/.exec(this.href) ?? [];
    this.origin = parts[1];
    this.pathname = parts[2];
    this.search = parts[3] ?? "";
    this.hash = parts[4] ?? "";
  }
}

/** @type {string[]} The earlier addresses of this document. */
const visited = [];

/** @param {string} address */
function moveWithin(address) {
  const changed = address !== host.address();
  host.setAddress(address);
  if (changed) setTimeout(() => fire(view, "hashchange", { bubbles: false }));
}

export const location = {
  get href() {
    return host.address();
  },
  get origin() {
    return new URL(this.href).origin;
  },
  get pathname() {
    return new URL(this.href).pathname;
  },
  get search() {
    return new URL(this.href).search;
  },
  get hash() {
    return new URL(this.href).hash;
  },
  set hash(hash) {
    this.assign(hash.replace(/^#?/, "#"));
  },
  /** @param {string} url */
  assign(url) {
    const address = host.resolve(url);
    if (!address.includes("#") || address.split("#")[0] !== this.href.split("#")[0]) {
      return host.navigate(address, null);
    }
    visited.push(this.href);
    moveWithin(address);
  },
  reload() {
    host.navigate(this.href, null);
  },
};

export const history = {
  state: null,
  /** @type {(state: unknown, title: string, url: string) => void} */
  replaceState: (_state, _title, url) => host.setAddress(host.resolve(url)),
  back: () => moveWithin(visited.pop() ?? unsupported("going back to another document")),
};
