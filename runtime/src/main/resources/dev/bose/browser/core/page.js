/**
 * An event as one handler sees it. What may change before the handler's code arrives is copied.
 * @typedef {object} FiredEvent
 * @property {any} event the DOM event
 * @property {any} element the element that holds the handler
 * @property {any} target
 * @property {string | undefined} value
 * @property {boolean | undefined} checked
 * @property {string} spec the handler's id and modifiers, then the state names of its captures
 * @property {unknown[]} [captures] in place of those names, in browser-made markup
 */

/**
 * What the loader offers. Optional parts are there once their piece of the loader has run.
 * @typedef {object} LoaderParts
 * @property {string} base the folder of the files, with a final slash
 * @property {Set<string>} modules the page modules, in start order
 * @property {Promise<unknown>} [queue] settles when every event so far has had its turn
 * @property {(spec: string) => Promise<any[]>} load starts the page modules and the spec's chunk,
 *   whose function comes last in the result
 * @property {(event: Event) => void} arm
 * @property {(event: Event, element: Element, spec: string, captures?: unknown[]) => void} fire
 * @property {(fired: FiredEvent) => void} enqueue
 * @property {(fired: FiredEvent, code: Function) => Promise<void>} run set by the core module
 * @property {(error: unknown, node?: Node) => void} fail reports an error that nobody caught
 * @property {(jobs: Set<import("./jobs.js").Job>) => import("./jobs.js").Job[]} [order] there on a
 *   page with ranges or effects
 * @property {(fired: FiredEvent) => void} [modify]
 * @property {(fired: FiredEvent, words: string[]) => void} [debounce]
 * @property {(fired: FiredEvent) => void} [eager]
 * @property {(event: any, words: string[]) => boolean} [matchesKeys]
 * @property {(element: Element, type: string, spec: string, captures?: unknown[]) =>
 *   (() => void) | undefined} [attach]
 */

/** @typedef {LoaderParts & Record<string, any>} Page */

/**
 * The object that the loader and all of a page's files share, where entries are found by id and
 * state tags by key. The linker replaces this name with the argument that each file is given.
 * @type {Page}
 */
export const sharedNamespace = /** @type {any} */ ({});
