/**
 * Sends `input` from fields whose value changed without one: restored on Back, filled in by the
 * browser or a password manager, reset with their form, or refilled after a failed post.
 * @param {import("../core/page.js").Page} page
 */
export function installFields(page) {
  if (page.fields) return;
  /** @type {WeakMap<object, string>} what each field showed at its last `input` */
  const seen = (page.fields = new WeakMap());
  const fields = "input,textarea,select";

  const shown = (/** @type {any} */ field) =>
    JSON.stringify([
      field.value,
      field.checked,
      [...(field.options ?? [])].map((option) => option.selected),
    ]);

  // Only the browser knows what a field with no value, or an invalid one, starts as.
  const initial = (/** @type {any} */ field) => {
    const form = document.createElement("form");
    const copy = form.appendChild(field.cloneNode(true));
    form.reset();
    return shown(copy);
  };

  /** @type {(field: any, always?: boolean) => void} */
  const report = (field, always) => {
    if (!field.matches?.(fields) || (field.type === "radio" && !field.checked)) return;
    if (!field.boseInput && !field.hasAttribute("bose:on:input")) return;
    if (always || shown(field) !== (seen.get(field) ?? initial(field))) {
      field.dispatchEvent(new Event("input", { bubbles: true }));
    }
  };

  /** @type {(type: string, listener: (target: any, event: any) => unknown) => void} */
  const on = (type, listener) =>
    addEventListener(type, (event) => listener(event.target, event), true);

  on("input", (field) => seen.set(field, shown(field)));
  on("change", (field) => report(field));
  // The values are put in place only after these two events.
  on("reset", (form, event) =>
    setTimeout(() => {
      if (event.defaultPrevented) return;
      for (const field of form.elements) report(field, true);
    }),
  );
  on("pageshow", (_document, event) =>
    setTimeout(() => {
      if (event.persisted) return;
      for (const field of document.querySelectorAll(fields)) {
        report(field, field.hasAttribute("bose:refilled"));
      }
    }),
  );
}
