import type { Range } from '../errors.ts';

export type NodeColor = 'red' | 'black' | 'green';

/** A tree of no particular type: what readers make, and what writers, checks and comparisons take. */
export interface PlainNode {
  label: string;
  value?: string;
  color?: NodeColor;
  /** A short remark beside the box, such as a balance factor. */
  badge?: string;
  /** The text that checks and comparisons go by, where it is not the label. */
  key?: string;
  /** `null` is an empty slot. */
  children: (PlainNode | null)[];
  /** Further facts for the inspector, as name and text. */
  details?: [string, string][];
  /** Where the node stands in the input. */
  range?: Range;
}
