import { Element } from "./element.js";
import { fire } from "./events.js";
import { FormData, URLSearchParams } from "./forms.js";
import { fail, host, view } from "./host.js";
import { bodyOf } from "./network.js";

const fields = "input, textarea, select, button";

/** Every HTML element, with the state of those that are fields, forms, dialogs or templates. */
export class HTMLElement extends Element {
  /** @type {string | undefined} What was entered, once the attribute no longer decides. */
  entered;

  /** @type {boolean | undefined} The same, for a tick or an option. */
  chosen;

  /** Whether a `change` event is owed when the focus leaves. */
  edited = false;

  /** @type {unknown[]} */
  files = [];

  validity = { badInput: false };

  get name() {
    return this.getAttribute("name") ?? "";
  }

  get type() {
    const otherwise = { input: "text", button: "submit" }[this.localName] ?? this.localName;
    return this.getAttribute("type")?.toLowerCase() ?? otherwise;
  }

  get multiple() {
    return this.hasAttribute("multiple");
  }

  get disabled() {
    return !!this.closest("fieldset[disabled]") || this.hasAttribute("disabled");
  }

  get form() {
    const id = this.getAttribute("form");
    return id ? view.document.querySelector(`form[id="${id}"]`) : this.closest("form");
  }

  /** @returns {any[]} */
  get elements() {
    const all = (this.isConnected ? view.document : this).querySelectorAll(fields);
    return all.filter((/** @type {any} */ field) => field.form === this);
  }

  get options() {
    return this.localName === "select" ? this.querySelectorAll("option") : undefined;
  }

  /** @returns {string | undefined} */
  get value() {
    if (this.options) return this.options.find((option) => option.selected)?.value ?? "";
    if (this.localName === "textarea") return this.entered ?? this.textContent;
    const written = this.getAttribute("value");
    if (this.localName === "option") return written ?? this.textContent.trim().replace(/\s+/g, " ");
    if (!this.matches(fields)) return undefined;
    return this.entered ?? written ?? (/^(checkbox|radio)$/.test(this.type) ? "on" : "");
  }

  set value(value) {
    if (this.options) this.selectedIndex = this.options.findIndex((option) => option.value === value);
    else this.entered = "" + (value ?? "");
  }

  /** @param {string} value */
  set defaultValue(value) {
    if (this.localName === "textarea") this.textContent = value;
    else this.setAttribute("value", value);
  }

  /** @param {boolean} on */
  set defaultChecked(on) {
    this.toggleAttribute("checked", on);
  }

  /** @param {boolean} on */
  set defaultSelected(on) {
    this.toggleAttribute("selected", on);
  }

  get selectedOptions() {
    return this.options?.filter((option) => option.selected);
  }

  /** Whether `required` keeps its form from being sent. */
  get valueMissing() {
    if (!this.hasAttribute("required") || this.disabled) return false;
    if (this.type === "radio") {
      return !this.form.elements.some((/** @type {any} */ other) => other.name === this.name && other.checked);
    }
    return !({ checkbox: this.checked, file: this.files.length }[this.type] ?? this.value);
  }

  /** @returns {boolean | undefined} */
  get checked() {
    return this.localName === "input" ? (this.chosen ?? this.hasAttribute("checked")) : undefined;
  }

  set checked(on) {
    if (on && this.type === "radio" && this.name) {
      for (const other of view.document.querySelectorAll("input[type=radio]")) {
        if (other.name === this.name && other.form === this.form) other.chosen = false;
      }
    }
    this.chosen = !!on;
  }

  /** @returns {boolean} */
  get selected() {
    const select = this.closest("select");
    const marked = (/** @type {any} */ option) => option.chosen ?? option.hasAttribute("selected");
    if (!select || select.multiple) return marked(this);
    const untouched = (/** @type {any} */ option) => option.chosen === undefined && !option.disabled;
    return this === (select.options.findLast(marked) ?? select.options.find(untouched));
  }

  set selected(on) {
    const select = this.closest("select");
    if (on && select && !select.multiple) select.selectedIndex = -1;
    this.chosen = on;
  }

  /** @param {number} index */
  set selectedIndex(index) {
    this.options?.forEach((option, i) => (option.chosen = i === index));
  }

  /** The caret is always at the end. */
  get selectionStart() {
    return this.value?.length;
  }

  get selectionEnd() {
    return this.value?.length;
  }

  setSelectionRange() {}

  /** Whether the next key replaces the whole value. */
  allSelected = false;

  select() {
    this.focus();
    this.allSelected = true;
  }

  commit() {
    if (!this.edited) return;
    this.edited = false;
    fire(this, "change");
  }

  /** @param {string} html */
  set innerHTML(html) {
    this.raw.html(html);
  }

  get content() {
    return this;
  }

  modal = false;

  showModal() {
    this.modal = true;
    this.setAttribute("open", "");
  }

  close() {
    this.removeAttribute("open");
    setTimeout(() => fire(this, "close", { bubbles: false }));
  }

  reset() {
    if (!fire(this, "reset")) return;
    for (const field of [...this.elements, ...this.querySelectorAll("option")]) {
      field.entered = field.chosen = undefined;
      field.files = [];
    }
  }

  /** @param {any} [submitter] */
  requestSubmit(submitter) {
    const checks = !this.hasAttribute("novalidate") && !submitter?.hasAttribute("formnovalidate");
    const missing = this.elements.find((field) => field.valueMissing);
    if (checks && missing) return missing.focus();
    if (!fire(this, "submit", { submitter })) return;
    const method = this.getAttribute("method")?.toLowerCase();
    if (method === "dialog") return this.closest("dialog")?.close();
    const data = new FormData(this, submitter);
    const query = new URLSearchParams(data);
    const action = host.resolve(submitter?.getAttribute("formaction") ?? this.getAttribute("action") ?? "");
    if (method === "post") host.navigate(action, bodyOf(/multipart/.test("" + this.getAttribute("enctype")) ? data : query));
    else host.navigate(action.replace(/[?#].*|$/, "?" + query), null);
  }

  /** @param {object} [details] */
  click(details) {
    if (this.closest("button[disabled], input[disabled]")) return;
    const ticks = this.localName === "input" && /^(checkbox|radio)$/.test(this.type);
    const before = this.checked;
    if (ticks) this.checked = this.type === "radio" || !before;
    if (!fire(this, "click", details)) {
      if (ticks) this.checked = before;
    } else if (!ticks) {
      this.closest("a[href], button, input, label, summary")?.activate();
    } else if (before !== this.checked) {
      fire(this, "input");
      fire(this, "change");
    }
  }

  /** What a click does when nothing cancels it. */
  activate() {
    if (this.localName === "a") {
      view.location.assign(this.getAttribute("href"));
    } else if (this.localName === "label") {
      const id = this.getAttribute("for");
      const field = id ? view.document.querySelector(`[id="${id}"]`) : this.querySelector(fields);
      field?.focus();
      field?.click();
    } else if (this.localName === "summary") {
      const details = this.parentNode;
      details.toggleAttribute("open", !details.hasAttribute("open"));
      fire(details, "toggle", { bubbles: false });
    } else if (this.type === "submit") {
      this.form?.requestSubmit(this);
    } else if (this.type === "reset") {
      this.form?.reset();
    } else if (this.type === "file") {
      fail("A click cannot choose a file. Use chooseFiles(...).");
    }
  }
}
