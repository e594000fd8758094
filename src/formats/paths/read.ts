import type { Range } from '../../core/errors.ts';
import { checkNodeCount } from '../../core/limits.ts';
import { counted } from '../../core/text.ts';
import type { PlainNode } from '../../core/trees/plain.ts';
import type { Parsed } from '../../protocol/format.ts';
import { isListing } from '../shared/lines.ts';
import { addMention, nodeAt, pictured } from '../shared/nodes.ts';
import { forEachLine, partFinder, sampleLines } from '../shared/scan.ts';
import { CRUMB, isBreadcrumbs } from './patterns.ts';

/** The start of an absolute path: a site, a drive, a server, or the root. */
const ANCHOR = /^(?:[a-z][\w+.-]+:\/\/[^/]*|[a-z]:(?=[\\/]|$)|\\\\[^\\]+|[\\/])/i;

/** Git quotes a name that is not ASCII, and writes its UTF-8 bytes in octal. */
const GIT_BYTES = /(?:\\[23][0-7]{2}){2,}/g;
/** What `du` puts before a path. */
const SIZE = /^[\d.,]+[BKMGT]?(?=\t)/;

interface Folder {
  readonly node?: PlainNode;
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
  const hasDot = /(?:^|\t)\.[\\/:]?$/m.test(text);
  const hasHeadings = isListing(text);
  const separator = isBreadcrumbs(sampleLines(text)) ? CRUMB : /[\\/]/;
  let repeats = 0;
  let count = 0;

  function entry(folder: Folder, name: string, range: Range): Folder {
    folder.entries ??= new Map();
    const known = folder.entries.get(name);
    if (known?.node && range.start < range.end) addMention(known.node, range);
    if (known) return known;
    checkNodeCount(++count);
    const node = nodeAt(name, range.start, range.end);
    const made = { node, children: node.children };
    folder.children.push(node);
    folder.entries.set(name, made);
    return made;
  }

  function folderAt(path: string, start: number, end: number): Folder {
    const anchor = ANCHOR.exec(path)?.[0] ?? '';
    const root = anchor.length === 2 ? anchor.toUpperCase() : anchor.replace(/^\\$/, '/') || (hasDot ? '.' : '');
    const find = partFinder(text, start, end);
    let folder = root ? entry(top, root, find(anchor || (/^\.(?:[\\/]|$)/.test(path) ? '.' : ''))) : top;
    for (const name of path.slice(anchor.length).split(separator)) {
      if (name !== '' && name !== '.') folder = entry(folder, name, find(name));
    }
    return folder;
  }

  let heading = top;
  forEachLine(text, (start, end) => {
    const line = text.slice(start, end).trim();
    if (line === '') return;
    if (!hasHeadings) {
      const size = SIZE.exec(line)?.[0] ?? '';
      const afterSize = text.indexOf(size, start) + size.length;
      const folder = folderAt(unquoted(line.slice(size.length).trimStart()), afterSize, end);
      if (size && folder.node) folder.node.value = size;
      if (folder.listed) repeats += 1;
      folder.listed = true;
    } else if (line.endsWith(':')) heading = folderAt(line.slice(0, -1), start, end);
    else {
      const find = partFinder(text, start, end);
      for (const name of line.split(/\s{2,}|\t/)) entry(heading, name.replace(/^'(.+)'$|\/$/, '$1'), find(name));
    }
  });
  return {
    roots: pictured(roots, 'listing'),
    notices: repeats > 0 ? [`Merged ${counted(repeats, 'repeated path')}.`] : [],
  };
}

/** Windows too quotes a path, when it is copied. */
function unquoted(line: string): string {
  if (!/^".+"$/.test(line)) return line;
  const byteOf = (octal: string) => Number.parseInt(octal, 8);
  return line
    .slice(1, -1)
    .replace(GIT_BYTES, (run) => new TextDecoder().decode(Uint8Array.from(run.split('\\').slice(1), byteOf)))
    .replaceAll('\\"', '"');
}
