import type { Clues } from '../formats/shared/clues.ts';
import type { Measure } from '../formats/shared/measures.ts';
import type { Parsed, ReadOptions } from '../formats/shared/nodes.ts';

/**
 * How well a text fits a format, by its look alone. If reading then fails, the fault of a `declared` or a `sure`
 * format is reported, and any other gives way to the next.
 */
export const SCORES = {
  /** The text names the format, or has a mark that no other has. */
  declared: 100,
  /** A special case of a more general format, if it reads. */
  fitting: 90,
  sure: 80,
  likely: 60,
  /** Tried only when a better format of its family fails, and offered beside it. */
  kindred: 40,
  /** Offered beside a better reading. With none, it is a guess. */
  possible: 30,
  /** Only ever a guess. */
  last: 10,
} as const;

export type Rating = keyof typeof SCORES;

export interface InputFormat {
  readonly id: string;
  readonly title: string;
  /** Of files that are likely to hold it, without the dot. */
  readonly extensions?: readonly string[];
  /** Other formats are written in it, so its extension does not rule them out. */
  readonly isCarrier?: boolean;
  /** For an editor to highlight it as. */
  readonly language?: string;
  /** Formats of one family look alike, so a `kindred` one is tried when another fails. */
  readonly family?: string;
  /** Must be cheap for any text, so it looks at the clues and seldom further. */
  rate(clues: Clues): Rating | false | undefined;
  /** Whether this text, though in the format, could as well be a list of keys. */
  mayBeKeys?(clues: Clues): boolean;
  /** Absent where the reader itself checks a limit before all else. */
  readonly measure?: Measure;
  /** Reads the commonest form of a huge text as `read` would, into a `PackedTree`. Any other text gives `undefined`. */
  skim?(text: string): Promise<Parsed | undefined>;
  /** Imports the reader when it is first used. */
  read(text: string, options: ReadOptions): Promise<Parsed>;
}
