// Follows signals that live on the server, over one stream of Server-Sent Events. It is read with
// fetch, since EventSource can neither post the tickets nor tell a refusal from a network failure.

import { flushJobs } from "../core/jobs.js";
import { sharedNamespace } from "../core/page.js";
import { notifyReaders, Signal } from "../core/signal.js";
import { reviveResult } from "./action.js";

/** A signal that only the server writes. */
class LiveSignal extends Signal {
  /** @type {(value: unknown, version: string, ticket: string) => void} */
  begin(value, version, ticket) {
    this.pushed = value;
    this.version = version;
    this.ticket = ticket;
    // The compiler refuses the writes that it can see; this stops the rest.
    Object.defineProperty(this, "value", {
      get: () => this.pushed,
      set() {
        throw new Error("This signal lives on the server. Write it inside server$(...).");
      },
    });
  }
}

/** @typedef {{url: string, signals: LiveSignal[], failures: number, stop?: AbortController, timer?: number}} LiveStream */

/** @type {(mark: string, value: unknown, version: string, url: string, ticket: string) => Signal} */
export function liveFromState(_mark, value, version, url, ticket) {
  /** @type {LiveStream} */
  const stream = (sharedNamespace["live " + url] ??= watchVisibility({ url, signals: [], failures: 0 }));
  let signal = stream.signals.find((each) => each.ticket === ticket);
  if (!signal) {
    stream.signals.push((signal = new LiveSignal()));
    signal.begin(value, version, ticket);
    connectLater(stream, 0);
  }
  return signal;
}

/**
 * A browser allows a site few connections, so a tab that nobody is looking at gives its own up.
 * @type {(stream: LiveStream) => LiveStream}
 */
function watchVisibility(stream) {
  for (const type of ["visibilitychange", "online", "pageshow"]) {
    addEventListener(type, (event) => (type !== "pageshow" || /** @type {any} */ (event).persisted) && connectLater(stream, 0), true);
  }
  addEventListener("pagehide", () => stream.stop?.abort());
  return stream;
}

/** @type {(stream: LiveStream, delay: number) => void} */
function connectLater(stream, delay) {
  stream.stop?.abort();
  clearTimeout(stream.timer);
  if (document.visibilityState !== "hidden") stream.timer = setTimeout(() => connectStream(stream), delay);
}

/** @param {LiveStream} stream */
async function connectStream(stream) {
  const { signal } = (stream.stop = new AbortController());
  try {
    const response = await fetch(stream.url, {
      method: "POST",
      headers: { Bose: "live", Accept: "text/event-stream" },
      body: stream.signals.map((each) => each.version + " " + each.ticket).join("\n"),
      signal,
    });
    if (response.status === 410 && reloadOnce(stream)) return;
    if (/^text\/event-stream/.test(response.headers.get("Content-Type") ?? "")) await readFrames(stream, response);
  } catch {
    // Whatever went wrong with the connection, the cure is the same.
  }
  // The random part keeps a server's pages from all coming back at once.
  const delay = Math.min(30000, 250 * 2 ** stream.failures++) * (0.5 + Math.random() / 2);
  if (!signal.aborted) connectLater(stream, delay);
}

/**
 * The page is from another build. If reloading brings the same tickets, it does not try again.
 * @param {LiveStream} stream
 */
function reloadOnce(stream) {
  const ticket = stream.signals[0].ticket;
  if (sessionStorage.boseStale === ticket) return false;
  sessionStorage.boseStale = ticket;
  location.reload();
  return true;
}

/** @type {(stream: LiveStream, response: Response) => Promise<void>} */
async function readFrames(stream, response) {
  const reader = /** @type {ReadableStream} */ (response.body).pipeThrough(new TextDecoderStream()).getReader();
  for (let rest = ""; ; ) {
    // The server speaks every 15 seconds, so a long silence is a connection that died unnoticed.
    stream.timer = setTimeout(() => connectLater(stream, 0), 45000);
    const { done, value } = await reader.read();
    clearTimeout(stream.timer);
    if (done) return;
    stream.failures = 0;
    const frames = (rest + value).split("\n\n");
    rest = frames.pop() ?? "";
    for (const frame of frames) if (frame.startsWith("data: ")) showFrame(stream, frame.slice(6));
  }
}

/** @type {(stream: LiveStream, json: string) => void} */
function showFrame(stream, json) {
  try {
    const [index, version, state, name] = JSON.parse(json);
    const signal = stream.signals[index];
    // An event has no version.
    if (version >= 0) signal.version = version;
    signal.pushed = reviveResult({ state, name });
    notifyReaders(signal);
    flushJobs();
  } catch (error) {
    sharedNamespace.fail(error);
  }
}
