import { watch } from "../core/watch.js";
import { textOf } from "./markup.js";

/** Where an element's attributes go: to its stand-in while it is patched. @param {any} element */
export function attributeTarget(element) {
  return element.boseDraft ?? element;
}

/** @type {(element: any, name: string, value: string | null) => void} */
export function putAttribute(element, name, value) {
  if (element.getAttribute(name) === value) return;
  if (value === null) element.removeAttribute(name);
  // A content security policy refuses the attribute, but not the property.
  else if (name === "style") element.style.cssText = value;
  else if (/^xlink:/.test(name))
    element.setAttributeNS("http://www.w3.org/1999/xlink", name, value);
  else element.setAttribute(name, value);

  // Once the person has used a field, these attributes no longer decide what it shows.
  if (name === "value") {
    // A field whose value is the attribute itself, such as a checkbox, agrees with it by now.
    if (element.localName === "input" && element.value !== element.defaultValue) {
      if (!/^(checkbox|radio|file)$/.test(element.type)) element.value = value;
    }
  } else if (/^(checked|selected|muted)$/.test(name)) {
    element[name] = value !== null;
  }
}

/** @type {(name: string, value: any) => string | null} */
export function attributeOf(name, value) {
  if (typeof value !== "boolean") return value === null ? null : "" + value;
  return /^aria-/.test(name) ? "" + value : value ? "" : null;
}

/** @type {(element: any, name: string, getter: () => string | null) => void} */
export function bindAttribute(element, name, getter) {
  watch(element, () => {
    const value = getter();
    putAttribute(attributeTarget(element), name, value);
    // A click changes the tick and leaves the attribute, which may then be right already.
    if (name === "checked" || name === "indeterminate") element[name] = value !== null;
  });
}

/** @type {(element: any, name: string, getter: () => unknown) => void} */
export function bindClass(element, name, getter) {
  /** @type {boolean} */
  let shown;
  watch(element, () => {
    const on = !!getter();
    if (on !== shown) attributeTarget(element).classList.toggle(name, (shown = on));
  });
}

/** @type {(element: any, property: string, getter: () => any) => void} */
export function bindStyle(element, property, getter) {
  watch(element, () => {
    const { style } = attributeTarget(element);
    const [value, important] = textOf(getter()).split(/!\s*(important)\s*$/i);
    // The browser ignores a value that it cannot parse, and would keep showing the old one.
    style.setProperty(property, CSS.supports(property, value) ? value : "", important);
  });
}
