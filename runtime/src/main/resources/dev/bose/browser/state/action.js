import { sharedNamespace } from "../core/page.js";
import { Signal, writeSignal } from "../core/signal.js";
import { stateValue } from "../core/state.js";
import { keepingOwner } from "../dom/owner.js";
import { namedSignal, ownValue } from "../dom/scope.js";
import { JActionException } from "./failure.js";
import { JErr, JOk } from "./result.js";

/** @java dev.bose.Action */
export class RemoteAction {
  /**
   * @param {(input: any) => unknown} encode gives the argument in the form that the server decodes
   * @param {any[]} state the URL, the token, three signals, then field names and their signals
   */
  constructor(encode, [url, token, pending, result, error, ...fields]) {
    this.encode = encode;
    /** @type {string} */
    this.url = url;
    /** @type {string} */
    this.token = token;
    /** @type {Signal} */
    this.pending = pending;
    /** @type {Signal} */
    this.result = result;
    /** @type {Signal} */
    this.error = error;
    /** @type {Map<string, Signal>} */
    this.fieldErrors = new Map();
    for (let i = 0; i < fields.length; i += 2) this.fieldErrors.set(fields[i], fields[i + 1]);
    this.started = 0;
    this.running = 0;
  }
}

/**
 * The action of a component that runs in the browser: a copy of the one that the page offers.
 * @type {(site: number | string, id: string) => RemoteAction}
 */
export function ownAction(site, id) {
  return ownValue(site, () => {
    const { encode, url, token } = namedSignal(null, id).value;
    const signals = [false, null, null].map((value) => new Signal(value));
    return new RemoteAction(encode, [url, token, ...signals]);
  });
}

/** @java dev.bose.Action#pending() @param {RemoteAction} action */
export function actionPending(action) {
  return action.pending;
}

/** @java dev.bose.Action#result() @param {RemoteAction} action */
export function actionResult(action) {
  return action.result;
}

/** @java dev.bose.Action#error() @param {RemoteAction} action */
export function actionError(action) {
  return action.error;
}

/** @java dev.bose.Action#error(String) @type {(action: RemoteAction, field: string) => Signal} */
export function actionFieldError(action, field) {
  const signal = action.fieldErrors.get(field) ?? new Signal(null);
  action.fieldErrors.set(field, signal);
  return signal;
}

/**
 * @java dev.bose.Action#call(Object) #call() @await
 * @type {(action: RemoteAction, input?: any) => Promise<any>}
 */
export function callAction(action, input = null) {
  const body = action.token + "\n" + JSON.stringify(action.encode(input));
  return keepingOwner(postAction(action, "call", body));
}

/**
 * @java dev.bose.Action#attempt(Object) #attempt() @await
 * @type {(action: RemoteAction, input?: any) => Promise<JOk | JErr>}
 */
export async function attemptAction(action, input) {
  try {
    return new JOk(await callAction(action, input));
  } catch (failure) {
    if (failure instanceof JActionException) return new JErr(failure.message);
    throw failure;
  }
}

/**
 * Posts once, and never again by itself: the first post may have written something.
 * `ended` is called when the post is no longer pending, even if a redirect leaves the promise open.
 * @type {(action: RemoteAction, kind: string, body: BodyInit, ended?: () => void) => Promise<any>}
 */
export async function postAction(action, kind, body, ended) {
  const turn = ++action.started;
  action.running++;
  writeSignal(action.pending, true);
  const reply = await fetchReply(action.url, kind, body);
  if (reply.redirect) await leavePage(reply.redirect);
  writeSignal(action.pending, --action.running > 0);
  ended?.();
  // As on the server, the code after a redirect does not run.
  if (reply.redirect) return new Promise(() => {});

  const result = reply.ok ? reviveResult(reply.ok) : null;
  const failure = reply.ok ? null : new JActionException(reply.error);
  if (failure) failure.faults = reply.fields ?? {};
  if (turn === action.started) showOutcome(action, result, failure);
  if (failure) throw failure;
  return result;
}

/** @type {(url: string, kind: string, body: BodyInit) => Promise<any>} */
async function fetchReply(url, kind, body) {
  try {
    const response = await fetch(url, { method: "POST", headers: { Bose: kind }, body });
    // A proxy may answer in the server's place, with anything at all.
    const reply = await response.json().catch(() => null);
    const [prepare, ...lists] = reply?.ok?.prepare ?? [];
    if (prepare) await sharedNamespace[prepare](...lists);
    if (reply?.ok?.state || reply?.redirect || typeof reply?.error === "string") return reply;
    return { error: `The server's answer could not be read (status ${response.status}).` };
  } catch {
    return { error: "The server could not be reached." };
  }
}

/**
 * Settles only if the page outlives the navigation: on coming back to it, or after a download.
 * @param {string} url
 */
function leavePage(url) {
  location.assign(url);
  return new Promise((resolve) => {
    addEventListener("pageshow", resolve, { once: true });
    setTimeout(resolve, 5000);
  });
}

/** @param {{state: object, name: string}} answer */
export function reviveResult({ state, name }) {
  const holder = document.createElement("div");
  holder.setAttribute("bose:state", JSON.stringify(state));
  return stateValue(holder, name);
}

/** @type {(action: RemoteAction, result: any, failure: JActionException | null) => void} */
function showOutcome(action, result, failure) {
  const faults = new Map(Object.entries(failure?.faults ?? {}));
  writeSignal(action.result, result);
  writeSignal(action.error, failure && failure.message);
  for (const field of [...action.fieldErrors.keys(), ...faults.keys()]) {
    writeSignal(actionFieldError(action, field), faults.get(field) ?? null);
  }
}
