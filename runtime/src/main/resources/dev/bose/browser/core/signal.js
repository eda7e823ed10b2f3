import { equalsOf } from "../java/lang/Object.js";

/**
 * Something that follows signals.
 * @typedef {object} Reader
 * @property {Set<Signal>} sources what its last run read
 * @property {(source: Signal) => void} notify called during a write, so it must only take note
 */

/** @type {Reader | undefined} */
let activeReader;

/**
 * A derived signal extends this class and makes `value` an accessor.
 * @java dev.bose.Signal dev.bose.ReadSignal
 */
export class Signal {
  /** @param {any} [value] */
  constructor(value) {
    this.value = value;
    /** @type {Set<Pick<Reader, "notify">>} */
    this.readers = new Set();
  }

  toString() {
    return "" + readSignal(this);
  }
}

/** The reader that a read made now would be added to. */
export function currentReader() {
  return activeReader;
}

/** @java dev.bose.ReadSignal#get() @type {(signal: Signal) => any} */
export function readSignal(signal) {
  if (activeReader) {
    signal.readers.add(activeReader);
    activeReader.sources.add(signal);
  }
  return signal.value;
}

/** @java dev.bose.ReadSignal#peek() @type {(signal: Signal) => any} */
export function peekSignal(signal) {
  return signal.value;
}

/** @java dev.bose.Signal#set(Object) @type {(signal: Signal, value: any) => void} */
export function writeSignal(signal, value) {
  if (!equalsOf(signal.value, value)) {
    signal.value = value;
    notifyReaders(signal);
  }
}

/**
 * @java dev.bose.Signal#update(UnaryOperator)
 * @type {(signal: Signal, change: (value: any) => any) => void}
 */
export function updateSignal(signal, change) {
  writeSignal(signal, change(signal.value));
}

/**
 * @java dev.bose.Signal#mutate(Consumer)
 * @type {(signal: Signal, change: (value: any) => void) => void}
 */
export function mutateSignal(signal, change) {
  change(signal.value);
  notifyReaders(signal);
}

/** @param {Signal} signal */
export function notifyReaders(signal) {
  for (const reader of signal.readers) reader.notify(signal);
}

/**
 * Makes the reader follow nothing.
 * @param {Reader} reader
 */
export function releaseSources(reader) {
  for (const source of reader.sources) source.readers.delete(reader);
  reader.sources.clear();
}

/**
 * Runs `body`, whose reads are added to the reader's sources; with no reader they go unnoticed.
 * @type {<T>(reader: Reader | undefined, body: () => T) => T}
 */
export function trackReads(reader, body) {
  const outer = activeReader;
  activeReader = reader;
  try {
    return body();
  } finally {
    activeReader = outer;
  }
}
