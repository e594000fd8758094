import type { DrawOptions } from '../scene/style.ts';
import type { Work } from './work.ts';

/** What `espalier open` hands to its page. */
export interface Opened {
  /** It counts the changes of a file that is watched. A request that names the present one waits for the next. */
  readonly revision: number;
  readonly name: string;
  readonly isWatched: boolean;
  readonly work: Work;
  readonly display: DrawOptions;
  /** Why the file could not be read this time. `work` is then the last that could. */
  readonly problem?: string;
}

/** The page's address has the secret of its input in this field of its query, and asks for it at `opened/SECRET`. */
export const OPEN_FIELD = 'open';
