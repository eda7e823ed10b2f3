import { JDouble } from "../java/lang/Double.js";
import { JFloat } from "../java/lang/Float.js";
import { JByte, JShort } from "../java/lang/Number.js";
import { equalsOf } from "../java/lang/Object.js";
import { decimalToPlain } from "../java/math/BigDecimal.js";
import { bigDecimalFromState, bigIntegerFromState, uuidFromState } from "../state/values.js";
import {
  localDateFromState,
  localDateTimeFromState,
  localTimeFromState,
  yearMonthFromState,
} from "../state/time.js";
import { textOf } from "./markup.js";

/**
 * Goes between a field's text and a Java value, or for a collection one of its items.
 * @typedef {object} Converter
 * @property {(text: string) => any} fromText null for no value, undefined for one that is half typed
 * @property {(value: any) => string} toText
 * @property {(field: any, text: string, checked: boolean, old: any) => any} [collect] the new
 *   collection after an `input` event
 */

/** @type {(text: string, form: RegExp, make: (parts: string[]) => any) => any} */
function parseField(text, form, make) {
  const parts = form.exec(text.trim());
  return parts ? make(parts) : text.trim() ? undefined : null;
}

const wholeForm = /^([+-]?\d+)(\.0*)?$/;

/** @type {(text: string, bits: number, make: (whole: bigint) => any) => any} */
function parseWholeField(text, bits, make) {
  return parseField(text, wholeForm, (parts) => {
    const whole = BigInt(parts[1]);
    return BigInt.asIntN(bits, whole) === whole ? make(whole) : undefined;
  });
}

const decimalForm = /^(?=[+-]?\.?\d)([+-]?\d*)\.?(\d*)(?:e([+-]?\d{1,4}))?$/i;

/** @type {(parts: string[]) => [number, number, number, number]} */
function clockOf([hour, minute, second, fraction]) {
  return [+hour, +minute, +(second ?? 0), +(fraction ?? "").padEnd(9, "0")];
}

/** @type {(parts: string[]) => [number, number, number] | undefined} */
function dayOf([year, month, day]) {
  const date = new Date(0);
  date.setUTCFullYear(+year, +month - 1, +day);
  return date.getUTCMonth() === +month - 1 ? [+year, +month, +day] : undefined;
}

/** @type {Converter} */
export const textField = { fromText: (text) => text, toText: textOf };

/** @type {Converter} */
export const intField = { fromText: (text) => parseWholeField(text, 32, Number), toText: textOf };

/** @type {Converter} */
export const longField = { fromText: (text) => parseWholeField(text, 64, BigInt), toText: textOf };

/** @type {Converter} */
export const shortField = {
  fromText: (text) => parseWholeField(text, 16, (whole) => new JShort(Number(whole))),
  toText: textOf,
};

/** @type {Converter} */
export const byteField = {
  fromText: (text) => parseWholeField(text, 8, (whole) => new JByte(Number(whole))),
  toText: textOf,
};

/** @type {Converter} */
export const bigIntegerField = {
  fromText: (text) => parseField(text, wholeForm, (parts) => bigIntegerFromState(parts[1])),
  toText: textOf,
};

/** @param {any} number */
function withoutZeroFraction(number) {
  return textOf(number).replace(/\.0$/, "");
}

/** @type {Converter} */
export const floatField = {
  fromText: (text) =>
    parseField(text, decimalForm, ([all]) => {
      const rounded = Math.fround(+all);
      return isFinite(rounded) ? new JFloat(rounded) : undefined;
    }),
  toText: withoutZeroFraction,
};

/** @type {Converter} */
export const doubleField = {
  fromText: (text) =>
    parseField(text, decimalForm, ([all]) => (isFinite(+all) ? new JDouble(+all) : undefined)),
  toText: withoutZeroFraction,
};

/** @type {Converter} */
export const decimalField = {
  fromText: (text) =>
    parseField(text, decimalForm, ([, whole, fraction, exponent]) =>
      bigDecimalFromState(whole + fraction, fraction.length - +(exponent ?? 0)),
    ),
  toText: (number) => (number ? decimalToPlain(number) : ""),
};

/** @type {Converter} */
export const booleanField = {
  fromText: (text) => parseField(text, /^(true|false)$/, ([all]) => all === "true"),
  toText: textOf,
};

/** @type {Converter} */
export const dateField = {
  fromText: (text) =>
    parseField(text, /^(\d{4})-(\d\d)-(\d\d)$/, (parts) => {
      const day = dayOf(parts.slice(1));
      return day && localDateFromState(...day);
    }),
  toText: textOf,
};

/** @type {Converter} */
export const monthField = {
  fromText: (text) =>
    parseField(text, /^(\d{4})-(0[1-9]|1[0-2])$/, ([, year, month]) =>
      yearMonthFromState(+year, +month),
    ),
  toText: textOf,
};

/** @type {Converter} */
export const uuidField = {
  fromText: (text) =>
    parseField(text, /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i, ([all]) => uuidFromState(all)),
  toText: textOf,
};

/** @type {Converter} */
export const timeField = {
  fromText: (text) =>
    parseField(text, /^([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:\.(\d{1,9}))?)?$/, (parts) =>
      localTimeFromState(...clockOf(parts.slice(1))),
    ),
  toText: toMillisecond,
};

/** @type {Converter} */
export const dateTimeField = {
  fromText: (text) =>
    parseField(
      text,
      /^(\d{4})-(\d\d)-(\d\d)T([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:\.(\d{1,9}))?)?$/,
      (parts) => {
        const day = dayOf(parts.slice(1));
        return day && localDateTimeFromState(...day, ...clockOf(parts.slice(4)));
      },
    ),
  toText: toMillisecond,
};

/** A time field shows nothing for a finer value. @param {any} time */
function toMillisecond(time) {
  return textOf(time).replace(/(\.\d{3})\d+/, "$1");
}

/** @type {(constants: Iterable<any>) => Converter} */
export function enumField(constants) {
  return {
    fromText: (text) => (text ? [...constants].find((constant) => constant.name === text) : null),
    toText: (constant) => constant?.name ?? "",
  };
}

/** @type {(item: Converter, make: (...items: any[]) => any) => Converter} */
export function collectionField(item, make) {
  return {
    ...item,
    collect(field, text, checked, old) {
      let items;
      if (field.options) {
        items = [...field.selectedOptions].map((option) => item.fromText(option.value));
      } else {
        // The collection may hold items that have no checkbox in the page.
        const ticked = item.fromText(text);
        items = [...(old ?? [])];
        if (!checked) items = items.filter((each) => !equalsOf(each, ticked));
        else if (!items.some((each) => equalsOf(each, ticked))) items.push(ticked);
      }
      return make(...items.filter((each) => each !== undefined));
    },
  };
}

/** @type {(converter: Converter, value: any) => boolean} */
function convertsBack(converter, value) {
  try {
    const back = converter.fromText(converter.toText(value));
    return !converter.collect && back?.constructor === value.constructor;
  } catch {
    return false;
  }
}

/**
 * For a generic component, where only the signal's value shows which of the types it has.
 * @type {(signal: any, converters: Converter[]) => Converter}
 */
export function genericField(signal, converters) {
  const known = () =>
    (signal.converter ??= converters.find((each) => convertsBack(each, signal.value)));
  return {
    toText: (value) => known()?.toText(value) ?? "",
    fromText(text) {
      if (known() || !text) return known() ? known().fromText(text) : null;
      const values = converters.map((each) => each.fromText(text)).filter((v) => v !== undefined);
      if (values.length > 1) {
        throw new Error("A generic field cannot tell its signal's type. Start it with a value.");
      }
      return values[0];
    },
  };
}
