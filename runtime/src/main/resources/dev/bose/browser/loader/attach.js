/**
 * Sets up the handlers that no event on their own element starts: those of the life cycle, and
 * those that listen elsewhere. `page.attach` gives a function that undoes it, or nothing for an
 * ordinary handler.
 * @param {import("../core/page.js").Page} page
 */
export function installAttach(page) {
  page.attach = (/** @type {any} */ element, type, spec, captures) => {
    const head = spec.split(" ")[0];
    const fire = (/** @type {Event} */ event) => page.fire(event, element, spec, captures);
    // Markup that the browser takes over from the server, or binds afresh, is not a new arrival.
    const happen = () => {
      const done = (element[type + (captures ? head : spec)] ??= {});
      if (done.once || (captures && element["bose:on:" + type])) return;
      done.once = true;
      if (!captures && !element.boseBound) element["bose:on:" + type] = true;
      fire(Object.defineProperty(new Event(type), "target", { value: element }));
    };
    let live = true;
    const stop = () => void (live = false);

    if (/\.eager\b/.test(head)) page.preload(spec);
    if (type === "mount") {
      queueMicrotask(() => live && happen());
      return stop;
    }
    if (type === "unmount") return () => queueMicrotask(() => element.isConnected || happen());
    if (type === "idle") {
      (self.requestIdleCallback ?? setTimeout)(() => live && happen());
      return stop;
    }
    if (type === "visible") {
      const observer = new IntersectionObserver((entries) => {
        if (entries.some((entry) => entry.isIntersecting)) {
          observer.disconnect();
          happen();
        }
      });
      observer.observe(element);
      return () => observer.disconnect();
    }

    const place = /\.(window|document|outside)\b/.exec(head)?.[1];
    if (!place) return;
    const target = place === "document" ? document : self;
    const outside = place === "outside";
    // Judged before any handler has run, so that the click that shows a menu does not also close
    // it; run after them, so that a click on the menu's own toggle leaves it closed.
    const judge = (/** @type {Event} */ event) => {
      if (!element.getClientRects().length || event.composedPath().includes(element)) return;
      if (!event.bubbles) fire(event);
      else addEventListener(type, (later) => later === event && fire(event), { once: true });
    };
    const listener = outside ? judge : fire;
    target.addEventListener(type, listener, { capture: outside, passive: false });
    return () => target.removeEventListener(type, listener, outside);
  };
}
