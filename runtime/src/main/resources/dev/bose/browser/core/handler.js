import { sharedNamespace } from "./page.js";
import { stateValue } from "./state.js";

/**
 * Runs one handler; the loader calls this as `run`. Nobody waits for the result, so a slow handler
 * holds up no other.
 * @param {import("./page.js").FiredEvent} fired
 * @param {Function} code
 */
export async function runHandler(fired, code) {
  const element = fired.element;
  try {
    if ((fired.event.boseStoppedAt ?? element) === element) {
      const names = fired.spec.split(" ").slice(1);
      sharedNamespace.handling = element;
      await code(fired, ...(fired.captures ?? names.map((name) => stateValue(element, name))));
    }
  } catch (error) {
    sharedNamespace.fail(error, element);
  }
}
