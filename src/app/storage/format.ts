import { InputError } from '../../core/errors.ts';
import type { Work } from '../../engine/work.ts';
import type { DrawOptions } from '../../scene/style.ts';

/** Of links, saved files and autosave alike. docs/storage.md says how to raise it. */
export const FORMAT_VERSION = 1;

/** A piece of work as a link or a saved file holds it. */
export interface Shared {
  readonly work: Work;
  readonly display: DrawOptions;
}

/** Earlier releases stored the run of a program as an operation, `play`. A program has no other. */
export function upToDate(work: Work): Work {
  const isOfRun = work.type === 'program' && work.operations.includes('play');
  return isOfRun ? { ...work, operations: [], step: null } : work;
}

/** Stored work keeps its released spelling, in which a file's extension is its `ending`. It has no execution. */
function withStoredSpelling(key: string, value: unknown): unknown {
  if (key === 'execution' && typeof value === 'object') return undefined;
  if (typeof value !== 'object' || value === null || !('operations' in value && 'extension' in value)) return value;
  const { extension, ...work } = value;
  return { ...work, ending: extension };
}

export function damaged(what: string, cause: string): InputError {
  return new InputError(`${what} is damaged: ${cause}.`);
}

export function checkVersion(what: string, version: unknown): void {
  if (!Number.isInteger(version) || Number(version) < 1) throw damaged(what, 'it has no valid format version');
  if (Number(version) > FORMAT_VERSION) {
    throw new InputError(
      `${what} is from a newer Espalier: its format is ${version}, and this one reads up to ${FORMAT_VERSION}. Update to open it.`,
    );
  }
}

/** Saved files and each part of the autosave are `{ "espalier": version, …fields }`. */
export function toJson(fields: object): string {
  return JSON.stringify({ espalier: FORMAT_VERSION, ...fields }, withStoredSpelling);
}
