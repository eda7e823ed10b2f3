// These build an attribute's value as `dev.bose.internal.render.Escape` does on the server.

import { textOf } from "./markup.js";
import { safeStyle } from "./safe.js";

/**
 * @param {unknown} value
 * @returns {string | null} The value as text; null leaves the attribute out.
 */
export function optionalText(value) {
  return value === null ? null : textOf(value);
}

/**
 * @param {string} property
 * @param {unknown} value
 * @returns {string} One declaration of a style attribute; empty if there is no value.
 */
export function declarationOf(property, value) {
  const text = textOf(value);
  return text && property + ":" + safeStyle(text);
}

/**
 * @param {string | null} list A whole style attribute.
 * @returns {string | null} The list, with each unsafe declaration made invalid.
 */
export function safeStyles(list) {
  return list && list.split(";").map(safeStyle).join(";");
}

/**
 * @param {string} separator
 * @param {(string | null)[]} pieces Of a class or style attribute.
 * @returns {string | null} Those that are not blank; null if there are none.
 */
export function joinPieces(separator, pieces) {
  let joined = "";
  for (const piece of pieces) {
    const text = textOf(piece).trim();
    joined += text && joined && !joined.endsWith(separator) ? separator + text : text;
  }
  return joined || null;
}
