/** Names and values in order. */
class Pairs {
  /** @type {any[][]} */
  pairs = [];

  /** @type {(name: string, value: unknown) => void} */
  append(name, value) {
    this.pairs.push([name, "" + value]);
  }

  /** @type {(name: string, value: unknown) => void} */
  set(name, value) {
    this.pairs = this.pairs.filter((pair) => pair[0] !== name);
    this.append(name, value);
  }

  /** @param {string} name */
  get(name) {
    return this.pairs.find((pair) => pair[0] === name)?.[1] ?? null;
  }

  values() {
    return this.pairs.map((pair) => pair[1]);
  }

  [Symbol.iterator]() {
    return this.pairs.values();
  }
}

/** What a form would send. A chosen file is a Java `Path`. */
export class FormData extends Pairs {
  /**
   * @param {any} [form]
   * @param {any} [submitter]
   */
  constructor(form, submitter) {
    super();
    for (const field of form?.elements ?? []) {
      const button = /^(submit|button|reset)$/.test(field.type) && field !== submitter;
      const unticked = /^(checkbox|radio)$/.test(field.type) && !field.checked;
      if (!field.name || field.disabled || button || unticked) continue;
      if (field.type === "file") {
        for (const file of field.files) this.pairs.push([field.name, file]);
        continue;
      }
      const sent = field.options?.filter((/** @type {any} */ option) => option.selected) ?? [field];
      for (const each of sent) this.append(field.name, each.value.replace(/\r?\n/g, "\r\n"));
    }
  }
}

export class URLSearchParams extends Pairs {
  /** @param {string | Iterable<string[]>} [from] */
  constructor(from = "") {
    super();
    const decode = (/** @type {string} */ text) => decodeURIComponent(text.replaceAll("+", " "));
    this.pairs =
      typeof from === "string"
        ? [...from.matchAll(/([^?&=]+)=?([^&]*)/g)].map((pair) => pair.slice(1).map(decode))
        : [...from];
  }

  toString() {
    return this.pairs.map((pair) => pair.map(encodeURIComponent).join("=")).join("&");
  }
}
