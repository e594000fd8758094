import { checkParsedSize, LIMITS } from '../../../core/limits.ts';
import type { SourceFile, Sources } from './sources.ts';

// Imports are told from the text, and not from a syntax tree, so that a file with a syntax error still brings its own.

const PYTHON_ASIDES = /#.*|("""|''')[\s\S]*?\1|(["'])(?:\\.|(?!\2)[^\\\n])*\2/g;
const PYTHON_IMPORT = /(?:^|[:;])[ \t]*(?:from\b([\p{L}\d_. \t]+?))?\bimport\b[ \t]*(\([^)]*\)|[^;\n]*)/gmu;
const PYTHON_BY_NAME = /^[^#\n]*\b(?:import_module|__import__)\(\s*["']([\p{L}\d_.]+)["']/gmu;
/** A string that is no specifier is matched too, so that nothing in it is taken for an import or a comment. */
const SCRIPT_PART =
  /\/\/.*|\/\*[\s\S]*?\*\/|(\b(?:from|import)\s*|\b(?:require|import)\s*\(\s*)?(["'`])((?:\\.|(?!\2)[^\\\n])*)\2/g;
const SCRIPT_ENDINGS = ['.js', '.ts', '.mjs', '.cjs', '.mts', '.cts'];

const folderOf = (path: string): string[] => path.split('/').slice(0, -1);

/** The module, and each package above it. */
const pythonPaths = (parts: readonly string[]): string[][] =>
  parts.map((_, at) => parts.slice(0, at + 1).join('/')).map((stem) => [`${stem}/__init__.py`, `${stem}.py`]);

/** A module is looked for beside the main file, and then, if that lies deeper, at the top. */
function pythonImports({ path, text }: SourceFile, main: SourceFile): string[][] {
  const partsOf = (name: string): string[] => name.match(/[\p{L}\d_]+/gu) ?? [];
  const code = text.replace(PYTHON_ASIDES, '').replace(/\\\r?\n/g, ' ');
  const modules = Array.from(text.matchAll(PYTHON_BY_NAME), ([, name]) => partsOf(name));
  for (const [, from = '', list] of code.matchAll(PYTHON_IMPORT)) {
    const [folder, dots] = [folderOf(path), /^\.*/.exec(from.trim())?.[0].length ?? 0];
    if (dots > folder.length + 1) continue;
    const base = [...(dots > 0 ? folder.slice(0, folder.length + 1 - dots) : []), ...partsOf(from)];
    // What is taken from a package may be a module of it.
    for (const name of list.split(',')) modules.push([...base, ...partsOf(name.replace(/\sas\s[\s\S]*/, ''))]);
  }
  const home = main.path.replace(/[^/]*$/, '');
  return modules.flatMap(pythonPaths).map((paths) => [...paths.map((each) => home + each), ...paths]);
}

/** What a JavaScript or TypeScript file asks for by name. */
export const specifiersIn = (text: string): string[] =>
  [...text.matchAll(SCRIPT_PART)].flatMap(([, asker, , specifier]) => (asker ? specifier : []));

/** The paths that a specifier may mean, the likeliest first. There are none for a package, or outside the folder. */
export function scriptPaths(importer: string, specifier: string): string[] {
  if (!/^\.\.?(?:\/|$)/.test(specifier) || specifier.includes('\\')) return [];
  const parts = folderOf(importer);
  for (const part of specifier.split('/')) {
    if (part === '..' && parts.pop() === undefined) return [];
    if (!/^\.{0,2}$/.test(part)) parts.push(part);
  }
  const path = parts.join('/');
  const endings = /ts$/.test(importer) ? ['.ts', ...SCRIPT_ENDINGS] : SCRIPT_ENDINGS;
  // TypeScript has `./node.js` stand for node.ts.
  const typed = path.replace(/js$/, 'ts');
  if (/\.[cm]?[jt]s$/.test(path)) return /ts$/.test(importer) ? [typed, path] : [path, typed];
  return [...(path ? [path] : []), [...parts, 'index'].join('/')].flatMap((stem) => endings.map((end) => stem + end));
}

/** For each import of a file, the paths that it may mean. */
export const importsOf = (file: SourceFile, isPython: boolean, main: SourceFile): string[][] =>
  isPython ? pythonImports(file, main) : specifiersIn(file.text).map((specifier) => scriptPaths(file.path, specifier));

/** The main file and all that it imports, by any way. `read` is asked only for source files within the folder. */
export async function importedBy(
  main: SourceFile,
  isPython: boolean,
  read: (path: string) => string | undefined | Promise<string | undefined>,
): Promise<Sources> {
  const files = [main];
  const isThere = new Map([[main.path, true]]);
  let whole = '';
  for (const file of files) {
    whole += file.text;
    checkParsedSize(whole, 'a program', LIMITS.programCharacters);
    for (const paths of importsOf(file, isPython, main))
      for (const path of paths) {
        const text = isThere.has(path) ? undefined : await read(path);
        if (text !== undefined) files.push({ path, text });
        if (!isThere.has(path)) isThere.set(path, text !== undefined);
        if (isThere.get(path)) break;
      }
  }
  return files;
}

/** Blanks the files that the first does not need. The others keep their places, by which their lines are numbered. */
export async function importedAmong(sources: Sources, isPython: boolean): Promise<Sources> {
  const needed = await importedBy(sources[0], isPython, (wanted) => sources.find(({ path }) => path === wanted)?.text);
  return sources.map((file) => needed.find(({ path }) => path === file.path) ?? { path: '', text: '' });
}
