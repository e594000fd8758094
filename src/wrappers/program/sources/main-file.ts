import { importsOf } from './imports.ts';
import type { SourceFile, Sources } from './sources.ts';

const isPython = ({ path }: SourceFile): boolean => path.endsWith('.py');
const MAIN_NAME = /^_*(?:main|app|demo|driver|run|program)_*\./i;
/** A call or a loop at the left margin, or the guard that stands before one. */
const DRIVING_LINE = /^(?:[\w.]+\(|(?:for|while)\b|if __name__)/m;

/** Puts first the file that is likeliest to be the one to run: at the top of the folder, and imported by no other. */
export function withMainFirst(files: Sources): Sources {
  const paths = new Set(files.map(({ path }) => path));
  const importsBy = (file: SourceFile): string[] =>
    importsOf(file, isPython(file), file)
      .flat()
      .filter((path) => path !== file.path && paths.has(path));
  const imported = new Set(files.flatMap(importsBy));
  const rankOf = (file: SourceFile): number =>
    [
      !/(?:^|[/._])(?:tests?|spec|setup|config|__init__)[/._]/i.test(file.path),
      !imported.has(file.path),
      !file.path.includes('/'),
      MAIN_NAME.test(file.path),
      importsBy(file).length > 0,
      DRIVING_LINE.test(file.text),
    ].reduce((rank, holds) => 2 * rank + Number(holds), 0);
  const sorted = files.toSorted((a, b) => a.path.localeCompare(b.path));
  const main = sorted.reduce((best, file) => (rankOf(file) > rankOf(best) ? file : best));
  return [main, ...sorted.filter((file) => file !== main)];
}
