import type { TreeOptions } from '../../../core/trees/keyed-tree.ts';
import type { Commas } from '../../../formats/keys/thousands.ts';
import type { Setting, SettingChoice, Settings } from '../../../protocol/settings.ts';
import type { Context } from '../../../protocol/wrapper.ts';

/** A setting whose values are known to the type checker. */
export interface Choice<Value extends string> extends Setting {
  readonly choices: readonly (SettingChoice & { readonly value: Value })[];
}

/** The first of `titles` is the default. */
export function choice<Value extends string>(
  name: string,
  title: string,
  titles: Record<Value, string>,
): Choice<Value> {
  const choices = (Object.keys(titles) as Value[]).map((value) => ({ value, title: titles[value] }));
  return { name, title, default: choices[0].value, choices };
}

export function convention<Value extends string>(
  name: string,
  title: string,
  titles: Record<Value, string>,
): Choice<Value> {
  return { ...choice(name, title, titles), convention: true };
}

export function chosen<Value extends string>(setting: Choice<Value>, settings: Context['settings']): Value {
  return (setting.choices.find(({ value }) => value === settings[setting.name]) ?? setting.choices[0]).value;
}

export const DELETE_BY = convention('delete', 'Delete by', { successor: 'Successor', predecessor: 'Predecessor' });
export const HEIGHT_IN = convention('height', 'Height in', { edges: 'Edges', nodes: 'Nodes' });
export const PUNCTUATION: Choice<'trim' | 'keep'> = {
  ...choice('punctuation', 'Punctuation in prose', { trim: 'Trim', keep: 'Keep' }),
  rare: true,
};
export const COMMAS: Choice<Commas> = {
  ...choice('commas', 'Commas in numbers', { auto: 'Automatic', thousands: 'Thousands', separate: 'Part the keys' }),
  rare: true,
};
/** Any format of Any tree may be named too. */
export const FROM: Setting = {
  ...choice('from', 'Read the input as', { auto: 'Keys or a tree', keys: 'Keys', tree: 'A tree' }),
  rare: true,
  isOpen: true,
};

/** The conventions of each textbook, for one tree type. */
export type Books = Partial<Record<'clrs' | 'sedgewick', Settings>>;

/**
 * Every type takes every book, so that one link or script serves a whole course, but only a book that changes one of
 * the `others` is offered. `follows` names the source of the defaults, where that is neither of the books.
 */
export function bookSetting(others: readonly Setting[], books: Books = {}, follows?: string): Setting {
  const { choices, ...setting } = convention('book', 'Textbook', {
    none: 'Default',
    clrs: 'CLRS',
    sedgewick: 'Sedgewick',
  });
  const withBooks = choices.map((each): SettingChoice => {
    if (each.value === 'none') return each;
    const implies = books[each.value];
    const isIdle = others.every(({ name, default: own }) => (implies?.[name] ?? own) === own);
    return { ...each, implies, isIdle };
  });
  const source = follows ?? withBooks.find(({ implies, isIdle }) => implies && isIdle)?.title;
  return { ...setting, choices: withBooks, isPreset: true, note: source && `The defaults follow ${source}.` };
}

/** For trees that rearrange themselves: a rotation or a split would carry an equal key to the other side. */
export const MERGED_DUPLICATES = convention('duplicates', 'Duplicates', { ignore: 'Ignore', count: 'Count' });
export const ALL_DUPLICATES = convention('duplicates', 'Duplicates', {
  ignore: 'Ignore',
  count: 'Count',
  left: 'Go left',
  right: 'Go right',
});

export const BALANCED_SETTINGS: readonly Setting[] = [DELETE_BY, MERGED_DUPLICATES];

export function balancedOptions<K>(settings: Context['settings']): TreeOptions<K> {
  return { deleteBy: chosen(DELETE_BY, settings), duplicates: chosen(MERGED_DUPLICATES, settings) };
}
