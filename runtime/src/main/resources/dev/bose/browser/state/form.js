import { postAction } from "./action.js";
import { JActionException } from "./failure.js";

/**
 * Posts a form to its action, whose signals then show how it went.
 * @param {import("../core/page.js").FiredEvent} fired
 * @param {import("./action.js").RemoteAction} action
 * @param {boolean} resets
 */
export async function submitForm(fired, action, resets) {
  const form = fired.element;
  if (form.boseBusy) return;
  const body = formBody(form, fired.event.submitter, action.token);
  /** @type {Record<string, string>} */
  let faults = {};
  form.boseBusy = true;
  form.setAttribute("aria-busy", "true");
  try {
    await postAction(action, "form", body, () => {
      form.boseBusy = false;
      form.removeAttribute("aria-busy");
    });
    // A field named "reset" would hide the form's own method.
    if (resets) HTMLFormElement.prototype.reset.call(form);
  } catch (failure) {
    if (!(failure instanceof JActionException)) throw failure;
    faults = failure.faults;
  }
  // Bindings go first, since a field that is disabled while pending cannot take the focus.
  setTimeout(() => markFaults(form, faults));
}

/** @type {(form: HTMLFormElement, submitter: any, token: string) => BodyInit} */
function formBody(form, submitter, token) {
  const data = new FormData(form);
  if (submitter?.name) data.append(submitter.name, submitter.value);
  data.set("_bose", token);
  // A form that was given its action as a parameter may have files without saying so.
  return [...data.values()].some((value) => typeof value !== "string")
    ? data
    : new URLSearchParams(/** @type {any} */ (data));
}

/** @type {(form: HTMLFormElement, faults: Record<string, string>) => void} */
function markFaults(form, faults) {
  let focused = false;
  for (const field of /** @type {NodeListOf<any>} */ (document.querySelectorAll("[name]"))) {
    if (field.form !== form) continue;
    if (Object.hasOwn(faults, field.name)) {
      field.setAttribute("aria-invalid", "true");
      if (!focused) field.focus();
      focused ||= document.activeElement === field;
    } else {
      field.removeAttribute("aria-invalid");
    }
  }
}
