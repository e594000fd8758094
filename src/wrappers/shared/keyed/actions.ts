import type { Key } from '../../../core/trees/key.ts';
import { named } from '../../../core/trees/steps.ts';
import { quotedKey } from '../../../formats/keys/key-list.ts';
import type { Action } from '../../../protocol/reading.ts';

/** A button that runs an operation on one key. */
export function keyAction(title: string, name: string, key: Key): Action {
  return { title, operation: `${name} ${quotedKey(key)}` };
}

/** Delete and search buttons. In a node of several keys, each names its own. */
export function keyActions(keys: readonly Key[]): Action[] {
  const naming = (key: Key): string => (keys.length > 1 ? ` ${named(key)}` : '');
  return [
    ...keys.map((key) => keyAction(`Delete${naming(key)}`, 'delete', key)),
    ...keys.map((key) => keyAction(`Search${naming(key)}`, 'search', key)),
  ];
}
