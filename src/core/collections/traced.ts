export type Access = 'read' | 'write' | 'call';

export interface TraceEntry {
  /** This is the name of the collection that was accessed. */
  readonly name: string;
  readonly access: Access;
  /** The member is a property, an index or a method. Iteration is the call `iterate`. */
  readonly member: string;
  /** These are the arguments of a call, or the value of a write. */
  readonly given: readonly unknown[];
}

/** Counts every access, and keeps the latest of them. */
export class Trace {
  readonly counts: Record<Access, number> = { read: 0, write: 0, call: 0 };
  /** This counts the accesses to each method and property; all indexes count as `[]`. */
  readonly members = new Map<string, number>();
  readonly #ring: TraceEntry[] = [];
  readonly #capacity: number;
  #oldest = 0;

  constructor(capacity: number = 200) {
    this.#capacity = capacity;
  }

  /** Lists the latest accesses, oldest first. */
  get log(): TraceEntry[] {
    return [...this.#ring.slice(this.#oldest), ...this.#ring.slice(0, this.#oldest)];
  }

  record(entry: TraceEntry): void {
    this.counts[entry.access] += 1;
    const member = /^\d+$/.test(entry.member) ? '[]' : entry.member;
    this.members.set(member, (this.members.get(member) ?? 0) + 1);
    if (this.#ring.length < this.#capacity) {
      this.#ring.push(entry);
    } else if (this.#capacity > 0) {
      this.#ring[this.#oldest] = entry;
      this.#oldest = (this.#oldest + 1) % this.#capacity;
    }
  }
}

/** This records every access to a traced collection that was given no `overall` trace of its own. */
export const overallTrace: Trace = new Trace();

const traces = new WeakMap<object, Trace>();

/** Gives the accesses to one collection that `traced` returned. */
export function traceOf(collection: object): Trace {
  const trace = traces.get(collection);
  if (!trace) throw new TypeError('traceOf takes a collection that traced() returned');
  return trace;
}

/** Stands in for any collection, and records what is done to it from outside: a method call is one entry. */
export function traced<Collection extends object>(
  collection: Collection,
  { name = 'collection', overall = overallTrace }: { readonly name?: string; readonly overall?: Trace } = {},
): Collection {
  const own = new Trace();
  const record = (access: Access, key: string | symbol, given: readonly unknown[]) => {
    if (typeof key === 'symbol' && key !== Symbol.iterator) return;
    const entry = { name, access, member: typeof key === 'symbol' ? 'iterate' : key, given };
    own.record(entry);
    overall.record(entry);
  };
  // Getters and methods run on the collection itself, because a proxy has none of its private fields.
  const proxy: Collection = new Proxy(collection, {
    get(target, key) {
      const member: unknown = Reflect.get(target, key);
      if (key === 'constructor') return member;
      if (typeof member !== 'function' || Object.hasOwn(target, key)) {
        record('read', key, []);
        return member;
      }
      return (...given: unknown[]) => {
        record('call', key, given);
        const result: unknown = member.apply(target, given);
        return result === target ? proxy : result;
      };
    },
    set(target, key, value) {
      record('write', key, [value]);
      return Reflect.set(target, key, value);
    },
    deleteProperty(target, key) {
      record('write', key, []);
      return Reflect.deleteProperty(target, key);
    },
  });
  traces.set(proxy, own);
  return proxy;
}
