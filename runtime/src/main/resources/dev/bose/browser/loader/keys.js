/**
 * Lets an event through only if it has the keys that the handler names.
 * @param {import("../core/page.js").Page} page
 */
export function installKeys(page) {
  page.matchesKeys = (event, words) => {
    const held = /^(shift|ctrl|alt|meta)$/;
    const other = /^(prevent|stop|once|window|document|outside|debounce|eager)$/;
    const keys = words.filter(
      (word, i) =>
        !held.test(word) && !other.test(word) && !(words[i - 1] === "debounce" && +word >= 0),
    );
    if (words.some((word) => held.test(word) && !event[word + "Key"])) return false;
    if (!keys.length) return true;
    // Enter and Escape belong to the input method while it is composing.
    if (event.isComposing) return false;
    // Shift+Enter and Ctrl+S are other keys than Enter and S, but some characters need Shift.
    const key = event.key === " " ? "space" : (event.key ?? "").toLowerCase();
    const extra = ["ctrl", "alt", "meta", ...(key.length > 1 ? ["shift"] : [])];
    if (extra.some((word) => event[word + "Key"] && !words.includes(word))) return false;
    const short = { escape: "esc", "/": "slash", ".": "period", ",": "comma", "+": "plus" };
    const alias = /** @type {any} */ (short)[key] ?? key.replace("arrow", "").replace("-", "minus");
    return keys.includes(key) || keys.includes(alias);
  };
}
