/**
 * Runs a handler inside its event, if its code is here; `page.preload` fetches that.
 * @param {import("../core/page.js").Page} page
 */
export function installEager(page) {
  const key = (/** @type {string} */ spec) => "eager " + spec.split(/\W/)[0];
  page.preload = (/** @type {string} */ spec) =>
    page.load(spec).then(
      (loaded) => (page[key(spec)] = loaded.pop()),
      () => {},
    );
  page.eager = (fired) => {
    const code = page[key(fired.spec)];
    if (code) {
      page.run(fired, code);
    } else {
      page.preload(fired.spec);
      page.enqueue(fired);
    }
  };
}
