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
  else if (/^xlink:/.test(name)) element.setAttributeNS("http://www.w3.org/1999/xlink", name, value);
  else element.setAttribute(name, value);

  // Once the person has used a field, these attributes no longer decide what it shows.
  if (name === "value") {
    if (element.localName === "input" && element.value !== (value ?? element.value + "?")) {
      if (!/^(checkbox|radio|hidden|file|submit|button|reset)$/.test(element.type)) {
        element.value = value;
      }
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
    const target = attributeTarget(element);
    const kept = name === "style" ? ownStyles(element) : [];
    const values = kept.map((property) => target.style.getPropertyValue(property));
    putAttribute(target, name, value);
    kept.forEach((property, index) => target.style.setProperty(property, values[index]));
    // A click changes the tick and leaves the attribute, which may then be right already.
    if (name === "checked") element.checked = value !== null;
  });
}

/** The properties that have a binding of their own. @type {(element: any) => string[]} */
function ownStyles(element) {
  return element.boseStyles ?? boundNames(element, "bose:style:");
}

/** @type {(element: any, prefix: string) => string[]} */
function boundNames(element, prefix) {
  /** @type {string[]} */
  const names = element.boseBound ? [] : element.getAttributeNames();
  return names.filter((name) => name.startsWith(prefix)).map((name) => name.slice(prefix.length));
}

/** @type {(value: any) => string[]} */
function classNames(value) {
  return textOf(value).match(/\S+/g) ?? [];
}

/** @type {(element: any, getter: () => any, statics: string) => void} */
export function bindClasses(element, getter, statics) {
  const toggled = boundNames(element, "bose:class:");
  // On the server's element, any class that has no other source is from this binding.
  let shown =
    element.boseBound || !element.hasAttribute("bose:bind:class")
      ? []
      : [...element.classList].filter((name) => !toggled.includes(name.toLowerCase()));
  watch(element, () => {
    const { classList } = attributeTarget(element);
    const wanted = classNames(textOf(statics) + " " + textOf(getter()));
    for (const name of [...shown, ...wanted]) classList.toggle(name, wanted.includes(name));
    shown = wanted;
  });
}

/** @type {(element: any, name: string, getter: () => unknown) => void} */
export function bindClass(element, name, getter) {
  watch(element, () => attributeTarget(element).classList.toggle(name, !!getter()));
}

/** @type {(element: any, property: string, getter: () => any) => void} */
export function bindStyle(element, property, getter) {
  element.boseStyles = [...new Set([...ownStyles(element), property])];
  watch(element, () => {
    const { style } = attributeTarget(element);
    const [value, important] = textOf(getter()).split(/!\s*(important)\s*$/i);
    // The browser ignores a value that it cannot parse, and would keep showing the old one.
    style.setProperty(property, CSS.supports(property, value) ? value : "", important);
  });
}

/** @type {(element: any, getter: () => unknown) => void} */
export function bindShow(element, getter) {
  watch(element, () => attributeTarget(element).toggleAttribute("hidden", !getter()));
}
