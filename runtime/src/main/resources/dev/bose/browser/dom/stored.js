import { scheduleJob } from "../core/jobs.js";
import { sharedNamespace } from "../core/page.js";
import { Signal, notifyReaders, writeSignal } from "../core/signal.js";
import { stateValue } from "../core/state.js";
import { applicationBase } from "./browser.js";

/** @typedef {import("./stored-forms.js").StoredForm} StoredForm */

/** The version of the envelope, `{"v": 1, "value": ...}`. */
const storedVersion = 1;

/** Revives the stored signals of the server's markup, so that their values show without a click. */
export function startPage() {
  for (const holder of document.querySelectorAll("[bose\\:state]")) {
    const json = /** @type {string} */ (holder.getAttribute("bose:state"));
    if (!/"bose:(stored|live)"/.test(json)) continue;
    for (const [name, encoded] of Object.entries(JSON.parse(json))) {
      if (encoded?.map && /^bose:(stored|live)$/.test(encoded[1])) stateValue(holder, name);
    }
  }
}

/** @type {(initial: any, name: string, session: boolean, form: StoredForm) => Signal} */
function openStored(initial, name, session, form) {
  const signal = new Signal(initial);
  const encode = () => JSON.stringify({ v: storedVersion, value: form.store(signal.value) });
  // As text, since the value itself may be changed in place.
  const start = encode();
  // Merely naming the storage throws if the person has blocked it.
  const storage = () => (session ? sessionStorage : localStorage);
  /** @type {string | null} what the storage holds, if it could not be read */
  let unreadable = null;
  /** The signal's value when it last agreed with the storage. */
  let agreed = start;

  const load = () => {
    try {
      unreadable = storage().getItem(name);
      const { v, value } = JSON.parse(unreadable ?? start);
      if (v !== storedVersion) throw new Error("it has another format");
      writeSignal(signal, form.restore(value));
      agreed = encode();
      unreadable = null;
    } catch (error) {
      console.warn(`Cannot read the stored ${name}:`, error);
    }
  };
  const save = {
    node: document,
    run() {
      try {
        const text = encode();
        if (text === agreed) return;
        if (unreadable !== null) storage().setItem(name + ":unreadable", unreadable);
        unreadable = null;
        storage().setItem(name, text);
        agreed = text;
      } catch (error) {
        console.warn(`Cannot store ${name}:`, error);
      }
    },
  };

  load();
  signal.readers.add({ notify: () => scheduleJob(save) });
  addEventListener("storage", (event) => {
    if ((event.key ?? name) === name && event.storageArea === storage()) load();
  });
  // A page in the back/forward cache hears of no changes.
  addEventListener("pageshow", (event) => event.persisted && load());
  return signal;
}

/**
 * The page's one signal of a key.
 * @type {(initial: any, key: string, place: any, form: StoredForm) => Signal}
 */
export function storedSignal(initial, key, place, form) {
  const session = "" + place === "SESSION";
  const name = `bose:${applicationBase()}/:${key}`;
  return (sharedNamespace[session + name] ??= openStored(initial, name, session, form));
}

/**
 * As `storedSignal`, for one that the server rendered as `rendered`.
 * @type {(mark: string, rendered: any, key: string, place: string, form: StoredForm) => Signal}
 */
export function storedFromState(_mark, rendered, key, place, form) {
  const shown = JSON.stringify(form.store(rendered));
  const signal = storedSignal(rendered, key, place, form);
  // Later, because the holder's bindings are tied to the signal only once it has been revived.
  if (shown !== JSON.stringify(form.store(signal.value))) {
    scheduleJob({ node: document, run: () => notifyReaders(signal) });
  }
  return signal;
}
