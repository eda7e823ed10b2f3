import { onDispose } from "../core/dispose.js";
import { flushJobs } from "../core/jobs.js";
import { stateValue } from "../core/state.js";
import { JIllegalStateException } from "../java/lang/exceptions.js";
import { ownValue } from "./scope.js";

/** @java dev.bose.Ref */
export class ElementRef {
  constructor() {
    /** @type {any} */
    this.held = undefined;
  }
}

export function refFromState() {
  return new ElementRef();
}

/** @param {number | string} site */
export function ownRef(site) {
  return ownValue(site, refFromState);
}

/** @type {(element: Element, ref: ElementRef) => void} */
export function bindRef(element, ref) {
  ref.held = element;
  onDispose(element, () => ref.held === element && (ref.held = undefined));
}

/** @java dev.bose.Ref#get() @type {(ref: ElementRef) => Element} */
export function refElement(ref) {
  // The handler may just have opened the branch that holds the element.
  flushJobs();
  if (!ref.held?.isConnected) {
    ref.held = [...document.querySelectorAll("[bose\\:ref]")].find(
      (/** @type {any} */ each) =>
        !each.boseBound && stateValue(each, each.getAttribute("bose:ref")) === ref,
    );
  }
  if (!ref.held) throw new JIllegalStateException("No element in the page has this bose:ref.");
  return ref.held;
}
