import { hurry, setTimeout } from "./clock.js";
import { FormData, URLSearchParams } from "./forms.js";
import { host, unsupported } from "./host.js";

export class AbortController {
  /** @type {{aborted: boolean, onabort?: Function}} */
  signal = { aborted: false };

  abort() {
    this.signal.aborted = true;
    this.signal.onabort?.();
  }
}

/** `LiveStream.java` has decoded the text already. */
export class TextDecoderStream {}

/**
 * @param {unknown} body
 * @returns {unknown} It as a `Body.java`.
 */
export function bodyOf(body) {
  if (body instanceof FormData) return host.multipart([...body].flat());
  const type = body instanceof URLSearchParams ? "application/x-www-form-urlencoded" : "text/plain;charset=UTF-8";
  return host.body(type, "" + (body ?? ""));
}

/** @type {(url: string, options?: any) => Promise<object>} */
export async function fetch(url, { method = "GET", headers = {}, body, signal } = {}) {
  if (!/^(GET|POST)$/i.test(method)) unsupported("fetch() with the method " + method);
  const request = [host.resolve(url), /POST/i.test(method) ? bodyOf(body) : null, Object.entries(headers).flat()];
  // The answer comes in a later task, so that the page passes through its pending state.
  await new Promise((resolve) => setTimeout(resolve));
  if (signal?.aborted) throw new Error("The request was aborted");
  if (headers.Accept === "text/event-stream") return streamed(host.stream(...request), signal);
  const [status, address, text] = host.fetch(...request);
  return {
    status: +status,
    ok: +status < 300,
    url: address,
    text: async () => text,
    json: async () => JSON.parse(text),
  };
}

/** @type {Map<any, (read: object) => void>} The streams that the page is waiting to read from. */
const reading = new Map();

/** @type {(stream: any, signal?: AbortController["signal"]) => object} */
function streamed(stream, signal) {
  const reader = { read: () => new Promise((resolve) => reading.set(stream, resolve)) };
  const type = stream.status() === 200 ? "text/event-stream" : null;
  if (signal) {
    signal.onabort = () => {
      stream.close();
      reading.delete(stream);
    };
  }
  return {
    status: stream.status(),
    headers: { get: () => type },
    body: { pipeThrough: () => ({ getReader: () => reader }) },
  };
}

/** @returns {boolean} Whether a stream had something for the page. */
export function readStream() {
  for (const [stream, resolve] of reading) {
    const value = stream.read();
    if (value === null) continue;
    reading.delete(stream);
    // The page connects again after a pause, which a test should not have to know about.
    if (!value) hurry();
    resolve({ done: !value, value });
    return true;
  }
  return false;
}
