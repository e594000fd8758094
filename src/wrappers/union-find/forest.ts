import type { Recorder } from '../../core/recorder.ts';
import { atLine, write } from '../../core/trees/steps.ts';
import { type Member, UnionFind, type UnionFindOptions } from '../../core/trees/union-find.ts';

export interface ForestNode extends Member<string> {
  forest: SetTrees;
}

/** Disjoint sets, seen from the roots down. Members know only their parents, so the children are gathered after each change. */
export class SetTrees {
  sets: UnionFind<string>;
  readonly #options: UnionFindOptions;
  /** They are by the id of their parent, plus one. */
  #children: (ForestNode[] | undefined)[] = [];
  #stamp: object | undefined;

  constructor(options: UnionFindOptions) {
    this.#options = options;
    this.sets = new UnionFind([], options);
  }

  /** Starts afresh, with a set for each item. */
  load(
    items: readonly string[],
    recorder?: Recorder<ForestNode>,
    onRepeat?: (item: string, outcome: 'ignored') => void,
  ): void {
    const code = ['start with no sets', 'make a set of each item'];
    write<SetTrees, 'sets'>(recorder, this, 'sets', new UnionFind());
    recorder?.step(atLine(code, 0, 'Start with no sets'));
    const sets = new UnionFind<string>([], this.#options);
    for (const item of items) if (!sets.add(item)) onRepeat?.(item, 'ignored');
    for (const member of sets.members as ForestNode[]) member.forest = this;
    write<SetTrees, 'sets'>(recorder, this, 'sets', sets);
    recorder?.step(atLine(code, 1, 'Each item is the root of a tree of its own'));
  }

  /** They come in the order of the input. Those of `null` are the roots. */
  childrenOf(parent: ForestNode | null): readonly ForestNode[] {
    if (this.#stamp !== this.sets.stamp) {
      this.#stamp = this.sets.stamp;
      this.#children = new Array(this.sets.members.length + 1);
      for (const member of this.sets.members as ForestNode[]) {
        const above = (member.parent?.id ?? -1) + 1;
        if (!this.#children[above]?.push(member)) this.#children[above] = [member];
      }
    }
    return this.#children[(parent?.id ?? -1) + 1] ?? [];
  }

  /** What the next union goes by, beside a root that has children. */
  remarkOn(node: ForestNode): string | undefined {
    const { union = 'size' } = this.#options;
    return union === 'plain' || node.parent || node.size === 1 ? undefined : `${union}=${node[union]}`;
  }
}
