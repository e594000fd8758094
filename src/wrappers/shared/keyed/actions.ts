import type { Key } from '../../../core/trees/key.ts';
import { named } from '../../../core/trees/steps.ts';
import { quotedKey } from '../../../formats/keys/key-list.ts';
import type { Action } from '../../../protocol/reading.ts';

/** A button that runs an operation on one key. */
export function keyAction(title: string, name: string, key: Key): Action {
  return { title, operation: `${name} ${quotedKey(key)}` };
}

/** Delete and search buttons. Each names its key, which sets it apart from the page's own two. */
export function keyActions(keys: readonly Key[]): Action[] {
  return [
    ...keys.map((key) => keyAction(`Delete ${named(key)}`, 'delete', key)),
    ...keys.map((key) => keyAction(`Search ${named(key)}`, 'search', key)),
  ];
}
