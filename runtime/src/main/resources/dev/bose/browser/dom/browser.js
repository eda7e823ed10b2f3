import { sharedNamespace } from "../core/page.js";
import { JIllegalArgumentException, JIllegalStateException } from "../java/lang/exceptions.js";
import { currentOwner, keepingOwner } from "./owner.js";
import { safeUrl } from "./safe.js";

/** The application's prefix, such as `/shop`, or empty. Every file is served under it. */
export function applicationBase() {
  return sharedNamespace.base.replace(/\/_bose\/$/, "");
}

/** @param {string} url */
export function applicationUrl(url) {
  if (safeUrl(url) !== url) throw new JIllegalArgumentException("This URL runs a script: " + url);
  return /^\/(?![/\\])/.test(url) ? applicationBase() + url : url;
}

/** @java dev.bose.server.Request#url(String) @param {string} path */
export function requestUrl(path) {
  const base = applicationBase();
  const prefixed = path.startsWith(base) && "/?#".includes(path.charAt(base.length));
  return /^\/(?!\/)/.test(path) && !prefixed ? base + path : path;
}

/** @java dev.bose.Browser#navigate(String) @param {string} url */
export function browserNavigate(url) {
  location.assign(applicationUrl(url));
}

/** @java dev.bose.Browser#replaceUrl(String) @param {string} url */
export function browserReplaceUrl(url) {
  history.replaceState(history.state, "", applicationUrl(url));
}

/** @java dev.bose.Browser#reload() */
export function browserReload() {
  location.reload();
}

/** @java dev.bose.Browser#back() */
export function browserBack() {
  history.back();
}

/** @java dev.bose.Browser#url() */
export function browserUrl() {
  return location.href;
}

/** @java dev.bose.Browser#path() */
export function browserPath() {
  return location.pathname.slice(applicationBase().length) || "/";
}

/** @java dev.bose.Browser#query(String) @param {string} name */
export function browserQuery(name) {
  return new URLSearchParams(location.search).get(name);
}

/** @java dev.bose.Browser#hash() */
export function browserHash() {
  return location.hash;
}

/** @java dev.bose.Browser#setHash(String) @param {string} hash */
export function browserSetHash(hash) {
  location.hash = hash;
}

/** @type {<T>(use: (clipboard: Clipboard) => Promise<T>) => Promise<T>} */
async function withClipboard(use) {
  try {
    if (!navigator.clipboard) throw "it is there only on pages served over HTTPS";
    return await keepingOwner(use(navigator.clipboard));
  } catch (refusal) {
    throw new JIllegalStateException("The browser refused the clipboard: " + refusal);
  }
}

/** @java dev.bose.Browser#copy(String) @await @param {string} text */
export function browserCopy(text) {
  return withClipboard((clipboard) => clipboard.writeText(text));
}

/** @java dev.bose.Browser#paste() @await */
export function browserPaste() {
  return withClipboard((clipboard) => clipboard.readText());
}

/** @java dev.bose.Browser#alert(String) @param {string} message */
export function browserAlert(message) {
  alert(message);
}

/** @java dev.bose.Browser#confirm(String) @param {string} question */
export function browserConfirm(question) {
  return confirm(question);
}

/** @java dev.bose.Browser#log(Object[]) @param {any[]} values */
export function browserLog(values) {
  // As one text, in which the console finds nothing to format.
  console.log(values.map((value) => "" + value).join(" "));
}

/**
 * @java dev.bose.Browser#emit(String) #emit(String,Object)
 * @type {(name: string, detail?: unknown) => void}
 */
export function browserEmit(name, detail) {
  let node = currentOwner().node;
  while (node && !node.isConnected) node = node.parentNode ?? node.boseParent;
  // An effect's place is a comment.
  const target = node?.nodeType === 8 ? node.parentNode : (node ?? document);
  target.dispatchEvent(new CustomEvent(name, { detail, bubbles: true }));
}
