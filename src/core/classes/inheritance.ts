import { checkNodeCount } from '../limits.ts';

/** A method resolution order as a linked list, so that a class with one base shares the order of that base. */
interface Order<Class> {
  readonly head: Class;
  readonly tail: Order<Class> | undefined;
}

/** Why a class has no method resolution order. */
export type Inconsistency<Class> =
  | { readonly kind: 'repeated base' | 'inconsistent base'; readonly base: Class }
  | { readonly kind: 'conflict'; readonly between: readonly Class[] };

/** Method resolution orders by C3 linearisation, as Python computes them. */
export class Inheritance<Class extends { readonly bases: readonly Class[] }> {
  readonly #orders = new Map<Class, Order<Class>>();
  readonly #faults = new Map<Class, Inconsistency<Class>>();
  #merged = 0;

  /** Its bases must have been added before it. */
  add(added: Class): void {
    const { bases } = added;
    const seen = new Set<Class>();
    const repeated = bases.find((base) => seen.size === seen.add(base).size);
    const broken = bases.find((base) => this.#faults.has(base));
    if (repeated) this.#faults.set(added, { kind: 'repeated base', base: repeated });
    else if (broken) this.#faults.set(added, { kind: 'inconsistent base', base: broken });
    else if (bases.length < 2) this.#orders.set(added, { head: added, tail: this.#orders.get(bases[0]) });
    else this.#merge(added);
  }

  /** Empty for a class that has a fault. */
  orderOf(start: Class): Class[] {
    const classes: Class[] = [];
    for (let order = this.#orders.get(start); order; order = order.tail) classes.push(order.head);
    return classes;
  }

  faultOf(subject: Class): Inconsistency<Class> | undefined {
    return this.#faults.get(subject);
  }

  /** Again and again, takes the first head of a list that is in the tail of none. */
  #merge(added: Class): void {
    // Reversed, so that a list's head is its last item.
    let lists = [...added.bases.map((base) => this.orderOf(base)), [...added.bases]].map((list) => list.reverse());
    const inTails = new Map<Class, number>();
    const count = (item: Class, change: number) => inTails.set(item, (inTails.get(item) ?? 0) + change);
    for (const list of lists) for (const item of list.slice(0, -1)) count(item, 1);

    const merged = [added];
    while (lists.length > 0) {
      const heads = lists.map((list) => list[list.length - 1]);
      // The work is bounded like a tree, since many classes can each merge a long order.
      this.#merged += heads.length;
      checkNodeCount(this.#merged);
      const next = heads.find((head) => !inTails.get(head));
      if (!next) {
        this.#faults.set(added, { kind: 'conflict', between: [...new Set(heads)] });
        return;
      }
      merged.push(next);
      for (const list of lists) {
        if (list.at(-1) !== next) continue;
        list.pop();
        if (list.length > 0) count(list[list.length - 1], -1);
      }
      lists = lists.filter((list) => list.length > 0);
    }
    let tail: Order<Class> | undefined;
    for (const head of merged.slice(1).reverse()) tail = { head, tail };
    this.#orders.set(added, { head: added, tail });
  }
}
