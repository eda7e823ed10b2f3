/**
 * Applies a handler's modifiers while its event is still under way.
 * @param {import("../core/page.js").Page} page
 */
export function installModifiers(page) {
  page.modify = (fired) => {
    const { event, element } = fired;
    const head = fired.spec.split(" ")[0];
    const words = head.split(/\W+/).slice(1);
    const spent = "once " + event.type + fired.spec;
    // These listen on the window or the document, where the element's own events arrive as well.
    const elsewhere = /\.(window|document|outside)\b/.test(head);
    if (elsewhere && event.currentTarget === element) return;
    if (element[spent] || page.matchesKeys?.(event, words) === false) return;
    if (words.includes("once")) element[spent] = true;
    // A handler that cancels only sometimes is marked "?prevent". If eager, it decides for itself.
    if (words.includes("eager") ? head.includes(".prevent") : words.includes("prevent")) event.preventDefault();
    if (words.includes("stop")) event.stopPropagation();
    if (words.includes("debounce")) page.debounce?.(fired, words);
    else if (words.includes("eager")) page.eager?.(fired);
    else page.enqueue(fired);
  };
}
