// What a visitor does, as the events that a browser fires for it.

import { advance } from "./clock.js";
import { fire } from "./events.js";
import { host, view } from "./host.js";
import { bringIntoView } from "./observers.js";
import { announceStorage } from "./storage.js";

const pointer = { button: 0, clientX: 0, clientY: 0, offsetX: 0, offsetY: 0 };
const noKeys = { shiftKey: false, ctrlKey: false, altKey: false, metaKey: false };

/** @type {any[]} The element under the pointer, and its ancestors. */
let hovered = [];

/** @type {(element: any, step: string) => void} */
function checkUsable(element, step) {
  const hidden = !element.getClientRects().length;
  if (hidden || (element.disabled && element.matches("input, textarea, select, button"))) {
    throw new Error(`Cannot ${step} ${element.raw.cssSelector()}: it is ${hidden ? "hidden" : "disabled"}.`);
  }
}

/** @param {any} element */
function hover(element) {
  if (hovered[0] === element) return;
  const path = [];
  for (let node = element; node?.nodeType === 1; node = node.parentNode) path.push(node);
  for (const kind of ["pointer", "mouse"]) {
    if (hovered[0]?.isConnected) fire(hovered[0], kind + "out", pointer);
    for (const left of hovered) if (!path.includes(left)) fire(left, kind + "leave", { bubbles: false });
    fire(element, kind + "over", pointer);
    for (const entered of [...path].reverse()) {
      if (!hovered.includes(entered)) fire(entered, kind + "enter", { bubbles: false });
    }
  }
  hovered = path;
}

/** @param {any} element */
function click(element) {
  checkUsable(element, "click");
  hover(element);
  const details = { ...pointer, ...noKeys };
  fire(element, "pointerdown", details);
  if (fire(element, "mousedown", details)) {
    const target = hovered.find((node) => node.focusable);
    if (target) target.focus();
    else view.document.activeElement.blur();
  }
  fire(element, "pointerup", details);
  fire(element, "mouseup", details);
  if (element.click) element.click(details);
  else fire(element, "click", details);
}

/** @type {(field: any, value: string) => void} */
function enter(field, value) {
  if (field.hasAttribute("readonly")) return;
  field.value = value;
  field.allSelected = false;
  field.edited = true;
  fire(field, "input");
}

/** @type {(from: any, backwards: boolean) => void} */
function tabFrom(from, backwards) {
  const stops = view.document
    .querySelectorAll("*")
    .filter((/** @type {any} */ each) => each === from || (each.focusable && !each.matches("[tabindex^=-], [type=hidden]")));
  const next = stops[stops.indexOf(from) + (backwards ? -1 : 1)];
  if (next) next.focus();
  else from.blur();
}

/** @type {(element: any, key: string, shifted: boolean) => void} */
function keyAction(element, key, shifted) {
  if (key === "Tab") return tabFrom(element, shifted);
  if (key === "Escape") {
    const dialog = element.closest("dialog[open]");
    if (dialog?.modal && fire(dialog, "cancel", { bubbles: false })) dialog.close();
    return;
  }
  const takesText = element.matches("textarea, input") && !/^(checkbox|radio|submit|button|reset)$/.test(element.type);
  const kept = element.allSelected ? "" : element.value;
  if (!takesText) {
    if (key === " " ? element.matches("button, input, summary") : key === "Enter" && element.matches("button, a, summary")) {
      element.click();
    }
  } else if (key === "Enter" && element.localName === "input") {
    element.commit();
    const button = element.form?.elements.find((/** @type {any} */ field) => field.type === "submit");
    if (button) button.click();
    else element.form?.requestSubmit();
  } else if (key === "Backspace") {
    enter(element, [...kept].slice(0, -1).join(""));
  } else if (key === "Enter" || [...key].length === 1) {
    enter(element, kept + (key === "Enter" ? "\n" : key));
  }
}

/** @type {Record<string, (element: any, argument: any) => void>} */
export const steps = {
  click,
  hover,
  doubleClick(element) {
    click(element);
    click(element);
    fire(element, "dblclick", { ...pointer, ...noKeys });
  },
  fill(field, value) {
    checkUsable(field, "fill");
    field.focus();
    enter(field, value);
    // These have no caret, so each change is final.
    if (/^(range|color|date|time|datetime-local|month|week)$/.test(field.type)) field.commit();
  },
  press(element, chord) {
    checkUsable(element, "press a key in");
    element.focus();
    const [, held, key] = /^((?:\w+\+)*)(.+)$/su.exec(chord) ?? [];
    const details = {
      key: { Space: " ", "\n": "Enter" }[key] ?? key,
      shiftKey: held.includes("Shift"),
      ctrlKey: held.includes("Control"),
      altKey: held.includes("Alt"),
      metaKey: held.includes("Meta"),
    };
    if (fire(element, "keydown", details) && !details.ctrlKey && !details.metaKey) keyAction(element, details.key, details.shiftKey);
    setTimeout(() => fire(view.document.activeElement, "keyup", details));
  },
  select(field, chosen) {
    checkUsable(field, "choose in");
    const values = [...chosen];
    const unknown = values.find((value) => !field.options.some((/** @type {any} */ option) => option.value === value));
    if (unknown !== undefined) throw new Error(`The select has no option with the value "${unknown}".`);
    for (const option of field.options) option.chosen = values.includes(option.value);
    fire(field, "input");
    fire(field, "change");
  },
  chooseFiles(field, files) {
    if (field.type !== "file") throw new Error(`${field.raw.cssSelector()} is not a file field.`);
    field.files = [...files];
    fire(field, "input");
    fire(field, "change");
  },
  catchUp: announceStorage,
  blur: (element) => element.blur(),
  scrollTo: bringIntoView,
  dispatch: (element, type) => fire(element, type),
  advance: (_none, millis) => advance(millis),
  load() {
    if (host.document.selectFirst("script[src], script[type=module]")) {
      console.warn("The test kit runs only inline scripts and imports, not a page's script files.");
    }
    view.document.readyState = "complete";
    fire(view.document, "DOMContentLoaded");
    view.document.querySelector("[autofocus]")?.focus();
    fire(view, "load", { bubbles: false });
    fire(view, "pageshow", { bubbles: false, persisted: false });
  },
};
