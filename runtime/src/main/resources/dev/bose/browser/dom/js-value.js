import { flushJobs } from "../core/jobs.js";
import { Signal, readSignal } from "../core/signal.js";
import { JCharacter } from "../java/lang/Character.js";
import { JBox } from "../java/lang/Number.js";
import { JClassCastException, JIllegalStateException } from "../java/lang/exceptions.js";
import { JEnum } from "../java/lang-support/Enum.js";
import { JRecord } from "../java/lang-support/Record.js";
import { JAbstractMap } from "../java/util/AbstractMap.js";
import { JArrayList } from "../java/util/ArrayList.js";
import { JOptional } from "../java/util/Optional.js";
import { applicationUrl } from "./browser.js";
import { currentOwner, keepingOwner, runAs } from "./owner.js";
import { ElementRef, refElement } from "./ref.js";

/** @java dev.bose.JsValue */
export class JsValue {
  /** @param {any} raw */
  constructor(raw) {
    this.raw = raw;
  }

  toString() {
    return String(this.raw);
  }
}

/** @type {(value: any) => any} */
function toJavaScript(value) {
  if (typeof value === "bigint") return Number(value);
  if (typeof value === "function") {
    const owner = currentOwner();
    return (/** @type {any[]} */ ...raws) =>
      toJavaScript(runAs(owner, () => value(...raws.map((raw) => new JsValue(raw)))));
  }
  if (typeof value !== "object" || !value) return value;
  if (value instanceof Promise) return value.then(toJavaScript);
  if (value instanceof Node) return value;
  if (value instanceof JsValue) return value.raw;
  if (value instanceof Signal) return toJavaScript(readSignal(value));
  if (value instanceof ElementRef) return refElement(value);
  if (value instanceof JEnum) return value.name;
  if (value instanceof JOptional) return toJavaScript(value.value);
  if (value instanceof JBox && !(value instanceof JCharacter)) return value.v;
  if ("unscaled" in value || typeof value.value === "bigint") return +("" + value);
  if (value instanceof JRecord) {
    const names = value.recordLabels();
    const parts = value.componentValues().map((part, i) => [names[i + 1], toJavaScript(part)]);
    return Object.fromEntries(parts);
  }
  if (value instanceof JAbstractMap) {
    const entries = [.../** @type {any} */ (value).walk()];
    return Object.fromEntries(entries.map((entry) => ["" + entry.key, toJavaScript(entry.value)]));
  }
  return value[Symbol.iterator] ? [...value].map(toJavaScript) : "" + value;
}

/** @type {(what: string, cause: unknown) => Error} */
function scriptFailure(what, cause) {
  return new JIllegalStateException(`${what} failed: ${cause}`);
}

/** The query that gets round a failed import, which the browser would otherwise remember. */
const importAttempts = new Map();

/** @type {(url: string, name: string, raws: any[]) => Promise<JsValue>} */
async function callExport(url, name, raws) {
  const attempt = importAttempts.get(url) ?? "";
  let exports;
  try {
    exports = await import(url + attempt);
  } catch (cause) {
    importAttempts.set(url, attempt + (url.includes("?") ? "&" : "?"));
    throw scriptFailure("Loading " + url, cause);
  }
  if (typeof exports[name] !== "function") {
    throw new JIllegalStateException(`${url} exports no function ${name}`);
  }
  try {
    return new JsValue(await exports[name](...raws));
  } catch (cause) {
    throw scriptFailure(`${name} of ${url}`, cause);
  }
}

/**
 * @java dev.bose.Browser#call(String,String,Object[]) @await
 * @type {(module: string, name: string, values: any[]) => Promise<JsValue>}
 */
export function browserCall(module, name, values) {
  const url = applicationUrl(module);
  // A bare name is left to the page's import map.
  const address = url.startsWith(".") ? new URL(url, document.baseURI).href : url;
  return keepingOwner(callExport(address, name, values.map(toJavaScript)));
}

/** @java dev.bose.Element#js() @param {Element} target */
export function elementAsJs(target) {
  flushJobs();
  return new JsValue(target);
}

/** @type {(value: JsValue, fits: boolean, kind: string) => any} */
function rawOfKind(value, fits, kind) {
  if (!fits) throw new JClassCastException(`The JavaScript value ${value} is not ${kind}`);
  return value.raw;
}

/** @java dev.bose.JsValue#isNull() @param {JsValue} value */
export function jsIsNull(value) {
  return value.raw === null || value.raw === undefined;
}

/** @java dev.bose.JsValue#asString() @param {JsValue} value */
export function jsAsString(value) {
  return rawOfKind(value, typeof value.raw === "string", "a string");
}

/** @java dev.bose.JsValue#asInt() @param {JsValue} value */
export function jsAsInt(value) {
  return (
    rawOfKind(value, typeof value.raw === "number" && (value.raw | 0) === value.raw, "an int") | 0
  );
}

/** @java dev.bose.JsValue#asDouble() @param {JsValue} value */
export function jsAsDouble(value) {
  return rawOfKind(value, typeof value.raw === "number", "a number");
}

/** @java dev.bose.JsValue#asBoolean() @param {JsValue} value */
export function jsAsBoolean(value) {
  return rawOfKind(value, typeof value.raw === "boolean", "a boolean");
}

/** @java dev.bose.JsValue#asList() @param {JsValue} value */
export function jsAsList(value) {
  const iterable = typeof value.raw === "object" && !!value.raw?.[Symbol.iterator];
  return new JArrayList([...rawOfKind(value, iterable, "an array")].map((raw) => new JsValue(raw)));
}

/** @java dev.bose.JsValue#get(String) @type {(value: JsValue, property: string) => JsValue} */
export function jsGet(value, property) {
  return new JsValue(value.raw[property]);
}

/**
 * @java dev.bose.JsValue#set(String,Object)
 * @type {(value: JsValue, property: string, assigned: any) => void}
 */
export function jsSet(value, property, assigned) {
  value.raw[property] = toJavaScript(assigned);
}

/**
 * @java dev.bose.JsValue#call(String,Object[])
 * @type {(value: JsValue, method: string, values: any[]) => JsValue}
 */
export function jsCall(value, method, values) {
  const raws = values.map(toJavaScript);
  try {
    return new JsValue(value.raw[method](...raws));
  } catch (cause) {
    throw scriptFailure("The JavaScript method " + method, cause);
  }
}
