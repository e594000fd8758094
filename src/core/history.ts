/** What Undo and Redo lead to. The last of each list is the nearest. */
export interface History<Item> {
  readonly past: readonly Item[];
  readonly future: readonly Item[];
}

export type Direction = 'undo' | 'redo';

/** Comes before a change: `present` is then one Undo away, and there is nothing to redo. */
export function recorded<Item>({ past }: History<Item>, present: Item): History<Item> {
  return { past: [...past, present], future: [] };
}

/** Goes to the nearest item that is not the same as `present`, if there is one. */
export function travel<Item>(
  history: History<Item>,
  direction: Direction,
  present: Item,
  isSame: (a: Item, b: Item) => boolean = Object.is,
): (History<Item> & { readonly present: Item }) | undefined {
  const [from, to] = direction === 'undo' ? [history.past, history.future] : [history.future, history.past];
  const at = from.findLastIndex((item) => !isSame(item, present));
  if (at < 0) return undefined;
  const [left, passed] = [from.slice(0, at), [...to, present]];
  return {
    present: from[at],
    past: direction === 'undo' ? left : passed,
    future: direction === 'undo' ? passed : left,
  };
}
