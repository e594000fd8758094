import {
  isSurely,
  KNOWN_NAME,
  labelRank,
  plainField,
  rankAs,
  remembered,
  suggests,
} from '../../../core/field-roles.ts';

/** What the table of field roles says of one key of a document. */
export interface KeyRole {
  /** Its `labelRank`, in any node and in one that has a left or a right child. */
  readonly rank: number;
  readonly binaryRank: number;
  readonly isLabel: boolean;
  readonly use: 'children' | 'left' | 'right' | 'value' | 'color' | undefined;
  /** The side that it suggests, if only as `l` does, and the number that it shares with its other half. */
  readonly side: 'left' | 'right' | undefined;
  readonly pair: number | undefined;
  readonly isMiddle: boolean;
}

function roleOfName(name: string): KeyRole {
  const side = (['left', 'right'] as const).find((each) => suggests(each, name));
  const use = (['left', 'right', 'value', 'color'] as const).find((each) => isSurely(each, name));
  return {
    rank: labelRank(name, false),
    binaryRank: labelRank(name, true),
    isLabel: isSurely('label', name),
    use: suggests('children', name) ? 'children' : use,
    side,
    pair: side && rankAs(side, name),
    isMiddle: suggests('middle', name),
  };
}

/** A map may have a million keys that are data, and one test dismisses each. */
const NO_ROLE = roleOfName('');

export const keyRoleOf = remembered((key) => {
  const name = plainField(key);
  return KNOWN_NAME.test(name) ? roleOfName(name) : NO_ROLE;
});
