import type { Step } from '../../core/recorder.ts';
import type { Trace } from '../../protocol/reading.ts';
import type { Table } from '../../protocol/table.ts';

/** Steps that change what is shown of a tree, and not the tree. Each is worked out only when it is looked at. */
export interface Script<Node, Moment> {
  readonly length: number;
  readonly isTransient?: boolean;
  at(index: number): { readonly step: Step<Node>; readonly view: Moment };
}

/** Holds what a reading now shows, and lets scripts change it. The last step of a script stays in view. */
export class Stage<Node, Moment> {
  view: Moment;

  constructor(view: Moment) {
    this.view = view;
  }

  play(script: Script<Node, Moment>): Trace<Node> {
    const before = this.view;
    return {
      length: script.length,
      isTransient: script.isTransient,
      seek: (index) => {
        const { step, view } = script.at(index);
        this.view = view;
        return step;
      },
      rewind: () => {
        this.view = before;
      },
    };
  }
}

/** A table with a row for each item. */
export function tableOf<Node, Item>(
  parts: Omit<Table<Node>, 'length' | 'row'>,
  items: readonly Item[],
  rowOf: (item: Item, index: number) => ReturnType<Table<Node>['row']>,
): Table<Node> {
  return { ...parts, length: items.length, row: (index) => rowOf(items[index], index) };
}
