/** @java java.lang.Boolean @type {(value: any) => boolean} */
export const isBoolean = (value) => typeof value === "boolean";

/** @java #TRUE */
export const booleanTrue = true;

/** @java #FALSE */
export const booleanFalse = false;

/** @java #parseBoolean(String) #valueOf(String) @type {(text: string | null) => boolean} */
export const booleanParse = (text) => text?.toLowerCase() === "true";

/** @java #logicalAnd(boolean,boolean) @type {(a: boolean, b: boolean) => boolean} */
export const booleanAnd = (a, b) => a && b;

/** @java #logicalOr(boolean,boolean) @type {(a: boolean, b: boolean) => boolean} */
export const booleanOr = (a, b) => a || b;

/** @java #logicalXor(boolean,boolean) @type {(a: boolean, b: boolean) => boolean} */
export const booleanXor = (a, b) => a !== b;
