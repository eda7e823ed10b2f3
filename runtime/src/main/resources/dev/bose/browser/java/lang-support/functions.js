// A value of one of the library's functional interfaces is a function. In a program that asks which
// interfaces those are, it has `functionTypes()`.

/**
 * The object as a function, for a class that implements one of the library's functional interfaces.
 * @type {(object: any) => any}
 */
export function makeCallable(object) {
  /** @type {any} */
  const callable = (/** @type {any[]} */ ...values) => callable.invokeAsFunction(...values);
  // An enum has a name of its own.
  delete callable.name;
  return Object.assign(Object.setPrototypeOf(callable, Object.getPrototypeOf(object)), object);
}

/** @type {(lambda: any, types: string[]) => any} */
export function typedFunction(lambda, types) {
  if (lambda) lambda.functionTypes ??= () => types;
  return lambda;
}

/** @type {(value: any, type: string) => boolean} */
export const isFunctionOf = (value, type) => !!value?.functionTypes?.().includes(type);

/** @type {(value: any, type: string) => boolean} */
export const mayBeFunctionOf = (value, type) =>
  value.functionTypes ? isFunctionOf(value, type) : typeof value === "function";
