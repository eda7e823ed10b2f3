// The forms of `forEach` for a function that waits: each call ends before the next begins.

import { checkVersion } from "../util/Collection.js";
import { mapEntrySet } from "../util/Map.js";
import { streamItems } from "../util/stream/Stream.js";

/** @type {(items: any, action: (item: any) => unknown) => Promise<void>} */
export async function awaitEachItem(items, action) {
  const version = items.version?.();
  for (const item of items) {
    await action(item);
    if (items.version) checkVersion(items, version);
  }
}

/** @type {(map: any, action: (key: any, value: any) => unknown) => Promise<void>} */
export const awaitEachEntry = (map, action) =>
  awaitEachItem(mapEntrySet(map), (entry) => action(entry.key, entry.value));

/** @type {(stream: any, action: (item: any) => unknown) => Promise<void>} */
export const awaitEachStreamed = (stream, action) => awaitEachItem(streamItems(stream), action);
