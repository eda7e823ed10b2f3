// These decide as `dev.bose.internal.render.Escape` does on the server.

/** @type {(url: string | null) => string | null} */
export function safeUrl(url) {
  // Browsers skip spaces and control characters in a scheme.
  const read = url?.replace(/[^!-\uffff]/g, "") ?? "";
  const harmless = /^data:(image\/(png|jpe?g|gif|webp|avif|bmp|x-icon)[;,]|audio\/|video\/)/i;
  return /^(javascript|vbscript|data):/i.test(read) && !harmless.test(read)
    ? "about:invalid#blocked"
    : url;
}

/** @type {(value: string | null) => string | null} */
export function safeStyle(value) {
  if (value === null) return null;
  let rest = value.replace(/"[^"]*"|'[^']*'/g, "");
  while (rest !== (rest = rest.replace(/\([^()"']*\)/g, "")));
  return /[\\;{}<@]|\/\*|(url|image-set|src|expression)\(/i.test(value) || /["'()]/.test(rest)
    ? "invalid"
    : value;
}

/** One path segment or query value. @param {string} text */
export function urlPart(text) {
  return encodeURIComponent(text.replace(/\p{Cs}/gu, "\ufffd"));
}
