import { fieldName, suggests } from '../../../core/field-roles.ts';
import type { Found, TracedRun } from '../shapes/structure.ts';
import { changedBetween, endOf } from '../trace/history.ts';
import type { Deed } from './calls.ts';

const MARK = /delet|remov|dead|tomb|active|alive|valid|present|status/;

/** Whether a delete leaves its key in place, and instead sets a flag or notes the key in a set or a map. */
export function isLazyDelete(
  { history }: TracedRun,
  { shape }: Pick<Found, 'shape'>,
  { call, operation, change }: Pick<Deed, 'call' | 'operation' | 'change'>,
): boolean {
  if (operation?.verb !== 'delete' || change.removed.length + change.added.length > 0) return false;
  const end = endOf(call, history);
  return changedBetween(history, call.start, end).some((thing) => {
    if (thing.kind === 'variables' || thing.born >= call.start) return false;
    let isMarked = thing.kind === 'set' || (thing.kind === 'map' && !shape.isNode(thing));
    thing.eachWrite(
      (field, value) => {
        const name = fieldName(field);
        isMarked ||= MARK.test(name) || (typeof value === 'boolean' && !suggests('color', name));
      },
      call.start + 1,
      end,
    );
    return isMarked;
  });
}
