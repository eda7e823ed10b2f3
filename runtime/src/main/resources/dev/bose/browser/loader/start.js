// Each file of this folder is one function that refers to no other top-level name, so that a page's
// inline script can be put together from the ones that it needs.

/** @typedef {import("../core/page.js").Page} Page */

/**
 * Listens for events, fetches their code and runs them in order. A later call, from markup that was
 * inserted into the page, only adds its event types and modules.
 * @param {string} base the folder of the files, with a final slash
 * @param {string[]} types
 * @param {string[]} modules
 */
export function startLoader(base, types, modules) {
  /** The query that gets round a failed import, which the browser would otherwise remember. */
  let attempt = "";
  /** @type {string} */
  let missing;

  const listener = (/** @type {any} */ event) => {
    const element = event.currentTarget;
    for (const spec of element.getAttribute("bose:on:" + event.type)?.split(";") ?? []) {
      page.fire(event, element, spec);
    }
  };

  /** @type {Page} */
  const page = (/** @type {any} */ (self).$bose ??= /** @type {Page} */ ({
    base,
    load(spec) {
      /** @type {unknown} */
      let previous;
      const files = [...page.modules, `chunk_${spec.split(/\W/)[0]}.js`];
      return Promise.all(
        files.map(
          (file) =>
            (previous = page[file] ||=
              Promise.all([
                import(base + file + attempt).catch((error) => {
                  missing = base + file;
                  attempt = "?" + Math.random();
                  throw error;
                }),
                previous,
              ]).then(
                (loaded) => loaded[0].default(page),
                (error) => {
                  page[file] = 0;
                  throw error;
                },
              )),
        ),
      );
    },

    // Runs before the event reaches any element. Giving the elements on its way real listeners
    // leaves bubbling, and the events that do not bubble, to the browser.
    arm(event) {
      for (const element of /** @type {any[]} */ (event.composedPath())) {
        for (const name of element.getAttributeNames?.() ?? []) {
          if (/^bose:on:/.test(name)) {
            element.addEventListener(event.type, listener);
            for (const spec of element.getAttribute(name).split(";")) {
              page.load(spec).catch(() => {});
            }
          }
        }
      }
    },

    fire(event, element, spec, captures) {
      const target = /** @type {any} */ (event.target);
      if (captures || !(/** @type {any} */ (element).boseBound)) {
        (page.modify ?? page.enqueue)({
          event,
          element,
          spec,
          captures,
          target,
          value: target.value,
          checked: target.checked,
        });
      }
    },

    enqueue(fired) {
      const earlier = page.queue;
      page.queue = Promise.all([page.load(fired.spec), earlier]).then(
        (loaded) => {
          page.run(fired, loaded[0].pop());
        },
        (error) => {
          page.fail(error);
          // A file that is gone means a newer build. The note in the storage rules out a loop.
          fetch(missing).then((response) => {
            if (response.status === 404 && !sessionStorage[response.url]) {
              sessionStorage[response.url] = 1;
              location.reload();
            }
          });
          return earlier;
        },
      );
    },

    fail(error) {
      dispatchEvent(new CustomEvent("bose:error", { detail: error }));
      reportError(error);
    },
  }));

  page.modules = new Set([...(page.modules ?? []), ...modules]);
  // Not on the window, which never hears of mouseenter or of an image's load.
  for (const type of [...types, "pointerover", "focusin"]) {
    document.addEventListener(type, page.arm, true);
  }
}
