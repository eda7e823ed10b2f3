/** Gives the server's checkboxes their third state, which HTML has no attribute for. */
export function showIndeterminate() {
  const show = () => {
    for (const box of document.querySelectorAll("input[indeterminate]")) {
      /** @type {HTMLInputElement} */ (box).indeterminate = true;
    }
  };
  if (document.readyState === "loading") addEventListener("DOMContentLoaded", show);
  else show();
}
