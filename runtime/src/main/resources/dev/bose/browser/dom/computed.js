import { onDispose } from "../core/dispose.js";
import { pendingJobs, scheduleJob } from "../core/jobs.js";
import { Signal, currentReader, releaseSources, trackReads } from "../core/signal.js";
import { JIllegalStateException } from "../java/lang/exceptions.js";
import { isUnchanged } from "./same.js";
import { scopeOwner } from "./scope.js";

// A write runs nothing. It marks the computed signals that read it as outdated, and all that lie
// beyond them as doubtful. A doubtful reader runs only if one of its sources then gives a new value.

/** @type {Computed[]} */
const refreshing = [];

/** @type {(reader: import("../core/signal.js").Reader) => boolean} */
function hasChangedSource(reader) {
  // In the order of reading, so that a guard is settled before what it guards is computed.
  return [...reader.sources].some(
    (source) => source instanceof Computed && source.refresh() !== source.seen.get(reader),
  );
}

class Computed extends Signal {
  /** @param {() => any} body @param {string} name */
  constructor(body, name) {
    super();
    this.body = body;
    this.name = name;
    /** @type {Set<Signal>} */
    this.sources = new Set();
    /** @type {WeakMap<object, object>} the outcome that each reader saw last */
    this.seen = new WeakMap();
    /** @type {{result?: any, error?: unknown}} replaced only by one that differs */
    this.outcome = { error: null };
    this.outdated = true;
    this.doubtful = true;
  }

  // @ts-expect-error The base class has a plain field, to keep writable signals small.
  get value() {
    const outcome = this.refresh();
    this.seen.set(currentReader() ?? this, outcome);
    if ("error" in outcome) throw outcome.error;
    return outcome.result;
  }

  set value(_assignedByBaseClass) {}

  notify() {
    this.outdated = true;
    this.doubt();
  }

  doubt() {
    if (this.doubtful) return;
    this.doubtful = true;
    for (const reader of /** @type {Set<any>} */ (this.readers)) {
      if (reader instanceof Computed) {
        reader.doubt();
      } else if (reader.sources) {
        reader.check ??= {
          node: reader.node,
          run() {
            if (!pendingJobs.has(reader) && !hasChangedSource(reader)) return;
            pendingJobs.delete(reader);
            reader.run();
          },
        };
        scheduleJob(reader.check);
      } else {
        reader.notify(this);
      }
    }
  }

  refresh() {
    if (refreshing.includes(this)) {
      const names = [...refreshing.slice(refreshing.indexOf(this)), this].map((each) => each.name);
      throw new JIllegalStateException("Computed signals form a cycle: " + names.join(" -> "));
    }
    if (this.doubtful) {
      refreshing.push(this);
      try {
        if (this.outdated || hasChangedSource(this)) {
          releaseSources(this);
          const result = trackReads(this, this.body);
          const old = this.outcome;
          if ("error" in old || !isUnchanged(old.result, result)) this.outcome = { result };
        }
      } catch (error) {
        this.outcome = { error };
      }
      refreshing.pop();
      this.outdated = this.doubtful = false;
    }
    return this.outcome;
  }
}

/** @type {(body: () => any, name: string) => Signal} */
export function computed(body, name) {
  const signal = new Computed(body, name);
  const owner = scopeOwner();
  if (owner) {
    // Should it outlive its component, the next read makes it follow its sources again.
    onDispose(owner, () => {
      releaseSources(signal);
      signal.notify();
    });
  }
  return signal;
}
