import { onDispose } from "../core/dispose.js";
import { readSignal, writeSignal } from "../core/signal.js";
import { watch } from "../core/watch.js";
import { equalsOf } from "../java/lang/Object.js";
import { putAttribute } from "./attributes.js";

/** @typedef {import("../core/signal.js").Signal} Signal */
/** @typedef {import("./converters.js").Converter} Converter */

/** @type {(field: any) => boolean} */
function isTickable(field) {
  return /^(checkbox|radio)$/.test(field.type);
}

/**
 * Gives a signal what its field held at an `input` event.
 * @type {(fired: import("../core/page.js").FiredEvent, signal: Signal, converter: Converter) => void}
 */
export function readInput(fired, signal, converter) {
  const field = fired.target;
  const text = fired.value ?? "";
  const old = signal.value;
  let value;
  if (converter.collect) {
    value = converter.collect(field, text, !!fired.checked, old);
  } else if (field.type === "checkbox") {
    value = fired.checked;
  } else if (field.type !== "radio" || fired.checked) {
    value = converter.fromText(text);
    // Emptying a field is usually a step towards another number, and code that has never met null
    // in this signal would fail on it. Choosing an empty option is meant.
    const holder = /** @type {any} */ (signal);
    holder.nullable ||= old === null;
    if (value === null && !holder.nullable && !field.options && !isTickable(field)) value = old;
  }
  if (value === undefined) value = old;
  field.boseTyped = [value];
  watchComposition(field);
  writeSignal(signal, value);
}

/** Writing to a field would break off its input method's composition. @param {any} field */
function watchComposition(field) {
  if (field.boseComposing !== undefined) return;
  field.boseComposing = false;
  field.addEventListener("compositionupdate", () => (field.boseComposing = true));
  field.addEventListener("compositionend", () => {
    field.boseComposing = false;
    // Some browsers send the last `input` after this event.
    setTimeout(() => field.boseDisplay?.());
  });
}

/** @type {(field: any, value: any, converter: Converter) => void} */
function displayText(field, value, converter) {
  // What the person typed stays, even if half typed or ahead of the events handled so far.
  const typed = field.boseTyped && field.value !== field.boseWritten;
  if (field.boseComposing || (typed && equalsOf(field.boseTyped[0], value))) return;
  const text = converter.toText(value);
  field.boseTyped = undefined;
  if (field.value === text && !field.validity.badInput) return;
  // Counted from the end, the caret stays behind what was just typed when a handler tidies it.
  const after = field.value.length - field.selectionEnd;
  field.value = text;
  field.boseWritten = field.value;
  if (field === document.activeElement && field.selectionEnd !== null) {
    const caret = Math.max(0, text.length - after);
    field.setSelectionRange(caret, caret);
  }
}

/** @type {(field: any, value: any, converter: Converter) => void} */
function displayValue(field, value, converter) {
  const values = converter.collect ? [...(value ?? [])] : [value];
  const isChosen = (/** @type {any} */ choice) =>
    values.some(
      (each) =>
        converter.toText(each) === choice.value ||
        (each !== null && equalsOf(each, converter.fromText(choice.value))),
    );
  if (field.options) {
    if (field.multiple) for (const option of field.options) option.selected = isChosen(option);
    else field.selectedIndex = [...field.options].findIndex(isChosen);
  } else if (isTickable(field)) {
    field.checked = field.type === "radio" || converter.collect ? isChosen(field) : value === true;
  } else {
    displayText(field, value, converter);
  }
}

/** @type {(field: any, signal: Signal, converter: Converter) => void} */
export function bindInput(field, signal, converter) {
  const display = (field.boseDisplay = () => displayValue(field, signal.value, converter));
  onDispose(field, () => (field.boseDisplay = undefined));
  watchComposition(field);
  if (field.boseDraft) {
    // The server's attribute is what the field goes back to when its form is reset.
    const name = isTickable(field) ? "checked" : "value";
    putAttribute(field.boseDraft, name, field.getAttribute(name));
  }
  watch(field, () => {
    readSignal(signal);
    // A patch displays it at its end, when the field has its new attributes.
    if (!field.boseDraft) display();
  });
  if (!field.isConnected && !field.boseDraft) keepAsDefault(field);
}

/** Makes what a new field shows the value that its form's reset goes back to. @param {any} field */
function keepAsDefault(field) {
  if (field.options) for (const option of [...field.selectedOptions]) option.defaultSelected = true;
  else if (isTickable(field)) field.defaultChecked = field.checked;
  else field.defaultValue = field.value;
}
