import { JLinkedHashMap } from "../java/util/LinkedHashMap.js";
import { mapPut } from "../java/util/Map.js";
import { optionalOfNullable } from "../java/util/Optional.js";

/**
 * How the values of one Java type are kept as JSON. The compiler puts these together from the
 * declared type, so stored text never chooses a class.
 * @typedef {object} StoredForm
 * @property {(value: any) => any} store
 * @property {(json: any) => any} restore throws if the JSON is not of this type
 */

/** @type {<T>(fits: unknown, value: T) => T} */
function expectStored(fits, value) {
  if (!fits) throw new Error("it is not of the signal's type");
  return value;
}

/** @type {(form: StoredForm) => StoredForm} */
export function nullableForm(form) {
  return {
    store: (value) => (value === null ? null : form.store(value)),
    restore: (json) => (json === null ? null : form.restore(json)),
  };
}

/** A string, an `int` or a boolean. @type {(type: string) => StoredForm} */
export function plainForm(type) {
  return {
    store: (value) => value,
    restore: (json) =>
      expectStored(typeof json === type && (type !== "number" || (json | 0) === json), json),
  };
}

/** A value that its own text describes exactly. @type {(parse: (text: string) => any) => StoredForm} */
export function textForm(parse) {
  return {
    store: (value) => "" + value,
    restore: (json) => parse(expectStored(typeof json === "string", json)),
  };
}

/** A `Double` or the like; a field holds it without its box. @type {(Box: any) => StoredForm} */
export function boxForm(Box) {
  return {
    // As text, since JSON has no NaN and no infinities.
    store: (value) => "" + (value.v ?? value),
    restore: (json) => new Box(+expectStored("" + +json === json, json)),
  };
}

/** @type {(type: any) => StoredForm} */
export function enumForm(type) {
  return {
    store: (constant) => constant.name,
    restore(json) {
      const found = type.values().find((/** @type {any} */ constant) => constant.name === json);
      return expectStored(found, found);
    },
  };
}

/** @type {(make: (items: any[]) => any, item: StoredForm) => StoredForm} */
export function sequenceForm(make, item) {
  return {
    store: (items) => [...items].map(item.store),
    restore: (json) => make(json.map(item.restore)),
  };
}

/** @type {(make: (map: any) => any, keys: StoredForm, values: StoredForm) => StoredForm} */
export function mapForm(make, keys, values) {
  return {
    store: (map) =>
      [...map.walk()].map((entry) => [keys.store(entry.key), values.store(entry.value)]),
    restore(json) {
      const map = /** @type {any} */ (new JLinkedHashMap());
      for (const [key, value] of expectStored(json.map, json)) {
        mapPut(map, keys.restore(key), values.restore(value));
      }
      return make(map);
    },
  };
}

/** @type {(item: StoredForm) => StoredForm} */
export function optionalForm(item) {
  return {
    store: (optional) => [item.store(optional.value)],
    restore: (json) => optionalOfNullable(item.restore(expectStored(json.map, json)[0])),
  };
}

/**
 * A record or a class. Its fields come from a function, since they may be of its own type.
 * @type {(revive: (...values: any[]) => any,
 *   fields: () => [name: string, property: string, form: StoredForm][]) => StoredForm}
 */
export function objectForm(revive, fields) {
  return {
    store: (object) =>
      Object.fromEntries(
        fields().map(([name, property, form]) => [name, form.store(object[property])]),
      ),
    restore: (json) => revive(...fields().map(([name, , form]) => form.restore(json[name]))),
  };
}

/** A sealed type. @type {(choices: () => [name: string, type: any, form: StoredForm][]) => StoredForm} */
export function choiceForm(choices) {
  return {
    store(value) {
      const [name, , form] = /** @type {any} */ (
        choices().find(([, type]) => value instanceof type)
      );
      return [name, form.store(value)];
    },
    restore(json) {
      const found = choices().find(([name]) => name === json[0]);
      return expectStored(found, found)?.[2].restore(json[1]);
    },
  };
}
