import type { Execution } from '../protocol/program.ts';
import { FILES_SETTING } from '../protocol/settings.ts';

/** Everything that determines a tree. Links, autosave and undo hold this, and an engine can rebuild from it. */
export interface Work {
  readonly type: string;
  readonly input: string;
  /** Of the file that the input is from, which helps to tell its format. */
  readonly extension?: string;
  /** The format that the input had before it was edited. It decides only whether there is a tree, never which. */
  readonly lastFormat?: string;
  readonly settings: Readonly<Record<string, string>>;
  readonly variables: readonly (readonly [name: string, text: string])[];
  /** Each is one use of the Operation box, so it may hold several operations. */
  readonly operations: readonly string[];
  /** The step shown of the last of them; `null` when the steps are closed. */
  readonly step: number | null;
  /** What the input's program did when the user had it run. It is never stored, so work that is opened has not been run. */
  readonly execution?: Execution;
}

export function emptyWork(type: string): Work {
  return { type, input: '', settings: {}, variables: [], operations: [], step: null };
}

/** The work's run, unless its code has been edited since. */
export function executionOf({ execution, input, settings }: Work): Execution | undefined {
  return execution?.input === input && execution.files === settings[FILES_SETTING] ? execution : undefined;
}

/** Equal but for the step shown. */
export function sameWork(a: Work, b: Work): boolean {
  const rest = ({ type, extension, settings, variables, operations }: Work): string =>
    JSON.stringify([type, extension, settings, variables, operations]);
  return a.input === b.input && rest(a) === rest(b);
}

/** As the format of a tree to compare with: whatever the first tree's input is written in. */
export const OWN_NOTATION = 'own';

/** In lower case and without the dot. `txt` says nothing. */
export function extensionOf(fileName: string): string | undefined {
  return /\.(?!txt$)(\w{1,12})$/.exec(fileName.toLowerCase())?.[1];
}
