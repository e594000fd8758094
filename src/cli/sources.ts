import { realpathSync, statSync } from 'node:fs';
import { basename, dirname, extname, join, sep } from 'node:path';
import type { Work } from '../engine/work.ts';
import { languageOf } from '../wrappers/program/language.ts';
import { importedBy } from '../wrappers/program/sources/imports.ts';
import { filesSetting } from '../wrappers/program/sources/sources.ts';
import { readInput } from './files.ts';

/** Where a file really is, unless it is missing, or a link leads out of the folder or to another kind of file. */
function within(folder: string, path: string): string | undefined {
  try {
    const real = realpathSync(join(folder, path));
    const isInside = real.startsWith(join(realpathSync(folder), sep));
    return isInside && extname(real) === extname(path) && statSync(real).isFile() ? real : undefined;
  } catch {
    return undefined;
  }
}

/** Adds to a program's work the files that it imports from its own folder. Standard input and `--text` have no folder. */
export async function withImports(work: Work, path: string | undefined): Promise<Work> {
  if (path === undefined || path === '-') return work;
  const isPython = languageOf(work.input, work) === 'python';
  const sources = await importedBy({ path: basename(path), text: work.input }, isPython, (wanted) => {
    const real = within(dirname(path), wanted);
    return real && readInput(real, undefined);
  });
  return { ...work, settings: { ...work.settings, ...filesSetting(sources) } };
}
