import { checkNodeCount } from '../../core/limits.ts';
import { counted } from '../../core/text.ts';
import type { PlainNode } from '../../core/trees/plain.ts';
import { nodeAt, type Parsed } from './parsed.ts';
import { forEachLine } from './scan.ts';

/** The start of an absolute path: a site, a drive, a server, or the root. */
const ANCHOR = /^(?:[a-z][\w+.-]+:\/\/[^/]*|[a-z]:(?=[\\/]|$)|\\\\[^\\]+|[\\/])/i;

interface Folder {
  readonly children: (PlainNode | null)[];
  /** Made with the first entry, since most nodes are files. */
  entries?: Map<string, Folder>;
  listed?: boolean;
}

/** One path a line, with `/` or `\`. Entries keep the order in which they first appear. */
export function readPaths(text: string): Parsed {
  const roots: PlainNode[] = [];
  const top: Folder = { children: roots };
  // `find` lists "." itself, and then it is the root. Elsewhere "./src" is just "src".
  const hasDot = /^\.[\\/]?$/m.test(text);
  let repeats = 0;
  let count = 0;

  function entry(folder: Folder, name: string, start: number, end: number): Folder {
    folder.entries ??= new Map();
    const known = folder.entries.get(name);
    if (known) return known;
    checkNodeCount(++count);
    const node = nodeAt(name, start, end);
    const made = { children: node.children };
    folder.children.push(node);
    folder.entries.set(name, made);
    return made;
  }

  forEachLine(text, (start, end) => {
    const line = text.slice(start, end).trim();
    if (line === '') return;
    // Windows quotes a path when it is copied.
    const path = line.replace(/^"(.+)"$/, '$1');
    const anchor = ANCHOR.exec(path)?.[0] ?? '';
    const root = anchor.length === 2 ? anchor.toUpperCase() : anchor.replace(/^\\$/, '/') || (hasDot ? '.' : '');
    let folder = root ? entry(top, root, start, end) : top;
    for (const name of path.slice(anchor.length).split(/[\\/]/)) {
      if (name !== '' && name !== '.') folder = entry(folder, name, start, end);
    }
    if (folder.listed) repeats += 1;
    folder.listed = true;
  });
  return { roots, notices: repeats > 0 ? [`Merged ${counted(repeats, 'repeated path')}.`] : [] };
}
