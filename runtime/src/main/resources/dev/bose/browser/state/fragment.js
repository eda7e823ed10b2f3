import { sharedNamespace } from "../core/page.js";
import { installAttach } from "../loader/attach.js";
import { installBoot } from "../loader/boot.js";
import { makeCancelable } from "../loader/cancelable.js";
import { installDebounce } from "../loader/debounce.js";
import { installEager } from "../loader/eager.js";
import { installFields } from "../loader/fields.js";
import { showIndeterminate } from "../loader/indeterminate.js";
import { installKeys } from "../loader/keys.js";
import { installModifiers } from "../loader/modifiers.js";
import { installObserver } from "../loader/observe.js";

/**
 * Does for markup from an action what its inline loader would, and waits for its modules.
 * @type {(events: string[], features: string[], modules: string[]) => Promise<void>}
 */
export async function prepareFragment(events, features, modules) {
  const page = sharedNamespace;
  for (const module of modules) page.modules.add(module);
  // A chunk that needs no fetching, so that loading it starts the modules alone.
  page["chunk_fragment.js"] = true;
  await page.load("fragment");
  for (const type of events) document.addEventListener(type, page.arm, true);
  installModifiers(page);
  installKeys(page);
  installDebounce(page);
  installEager(page);
  installAttach(page);
  installObserver(page, events);
  if (features.includes("fields")) installFields(page);
  if (features.includes("start")) setTimeout(() => installBoot(page));
  if (features.includes("indeterminate")) setTimeout(showIndeterminate);
  if (features.includes("prevent") || features.includes("eager")) {
    makeCancelable(events.filter((type) => /^(wheel|touchstart|touchmove)$/.test(type)));
  }
}
