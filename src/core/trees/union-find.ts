import { InputError } from '../errors.ts';
import { checkNodeCount } from '../limits.ts';
import type { Recorder } from '../recorder.ts';
import { atLine, named, narrator, write } from './steps.ts';

export interface UnionFindOptions {
  /** Which root stays on top: of the larger tree, of the higher rank, or always the second. Default: `'size'`. */
  readonly union?: 'size' | 'rank' | 'plain';
  /** What `find` does to the path that it climbs. Default: `'compress'`. */
  readonly paths?: 'compress' | 'halve' | 'keep';
  /** Whose root stays on top when the two are level. Default: `'first'`. */
  readonly ties?: 'first' | 'second';
}

export interface Member<T> {
  /** Its place in the order in which the items came. */
  readonly id: number;
  readonly item: T;
  parent: Member<T> | null;
  /** Both are kept up only at a root. */
  size: number;
  rank: number;
}

const climb = (move: string, ...rest: string[]): string[] => [
  'node ← the item',
  'while node has a parent:',
  move,
  'node is the root',
  ...rest,
];
const FIND = {
  keep: climb('  node ← its parent'),
  compress: climb('  node ← its parent', 'hang each node passed from the root'),
  halve: climb('  hang it from its grandparent; go there'),
};
const join = (...link: string[]): string[] => ['find the roots of p and q', 'if they are the same: stop', ...link];
const UNION = {
  size: join('hang the smaller tree from the other root'),
  rank: join('hang the root of lower rank from the other', 'if their ranks were equal: raise the top one'),
  plain: join("hang p's root from q's"),
};

/** Disjoint sets as a forest. Items are told apart as a `Map` tells its keys. */
export class UnionFind<T> {
  readonly members: Member<T>[] = [];
  /** The number of sets. */
  count = 0;
  /** A new object whenever a parent changes, so that a view of the forest knows when it is stale. */
  stamp: object = {};
  readonly #byItem = new Map<T, Member<T>>();
  readonly #options: Required<UnionFindOptions>;

  constructor(items: Iterable<T> = [], { union = 'size', paths = 'compress', ties = 'first' }: UnionFindOptions = {}) {
    this.#options = { union, paths, ties };
    for (const item of items) this.add(item);
  }

  /** Makes a set of one item. False if the item is already there. */
  add(item: T): boolean {
    if (this.#byItem.has(item)) return false;
    checkNodeCount(this.members.length + 1);
    const member = { id: this.members.length, item, parent: null, size: 1, rank: 0 };
    this.members.push(member);
    this.#byItem.set(item, member);
    this.count += 1;
    this.stamp = {};
    return true;
  }

  has(item: T): boolean {
    return this.#byItem.has(item);
  }

  /** The item at the root of this one's tree. Throws `InputError` for an item that was never added. */
  find(item: T, recorder?: Recorder<Member<T>>): T {
    return this.#rootOf(item, recorder).item;
  }

  connected(p: T, q: T, recorder?: Recorder<Member<T>>): boolean {
    return this.#rootOf(p, recorder) === this.#rootOf(q, recorder);
  }

  /** False if the two were in one set already. */
  union(p: T, q: T, recorder?: Recorder<Member<T>>): boolean {
    const { union, ties } = this.#options;
    const say = narrator(recorder, UNION[union]);
    const [first, second] = [this.#rootOf(p, recorder), this.#rootOf(q, recorder)];
    if (first === second) {
      say?.(1, `${named(p)} and ${named(q)} have the same root, so nothing is joined`, first);
      return false;
    }
    const lead = union === 'plain' ? -1 : first[union] - second[union];
    const [top, under] = lead > 0 || (lead === 0 && ties === 'first') ? [first, second] : [second, first];
    const reason = union === 'plain' ? 'Join' : `Their ${union}s are ${first[union]} and ${second[union]}`;
    recorder?.recordCase?.(lead === 0 ? 'tie' : 'join');
    this.#hang(under, top, recorder);
    write(recorder, top, 'size', top.size + under.size);
    write(recorder, top, 'rank', Math.max(top.rank, under.rank + 1));
    write<UnionFind<T>, 'count'>(recorder, this, 'count', this.count - 1);
    say?.(
      union === 'rank' && lead === 0 ? 3 : 2,
      `${reason}: ${named(under.item)} goes under ${named(top.item)}`,
      top,
      under,
    );
    return true;
  }

  #hang(member: Member<T>, parent: Member<T>, recorder?: Recorder<Member<T>>): void {
    write(recorder, member, 'parent', parent);
    write<UnionFind<T>, 'stamp'>(recorder, this, 'stamp', {});
  }

  #rootOf(item: T, recorder?: Recorder<Member<T>>): Member<T> {
    const { paths } = this.#options;
    const code = FIND[paths];
    const start = this.#byItem.get(item);
    if (!start) throw new InputError(`${named(item)} is not one of the items`);
    const passed: Member<T>[] = [];
    let root = start;
    while (root.parent) {
      const grandparent = paths === 'halve' ? root.parent.parent : null;
      if (grandparent) {
        recorder?.recordCase?.('shorten');
        this.#hang(root, grandparent, recorder);
      }
      const next: Member<T> = root.parent;
      const how = grandparent ? 'now hangs from its grandparent' : 'has the parent';
      recorder?.step(atLine(code, 2, `${named(root.item)} ${how} ${named(next.item)}`, root, next));
      passed.push(root);
      root = next;
    }
    recorder?.step(atLine(code, 3, `${named(root.item)} has no parent, so it is the root of ${named(item)}`, root));
    for (const member of paths === 'compress' ? passed.slice(0, -1) : []) {
      recorder?.recordCase?.('shorten');
      this.#hang(member, root, recorder);
      recorder?.step(
        atLine(code, 4, `${named(member.item)} now hangs from the root, ${named(root.item)}`, member, root),
      );
    }
    return root;
  }
}
