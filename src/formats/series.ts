import { InputError } from '../core/errors.ts';
import { type Gap, gap } from '../core/gaps.ts';
import { shortened } from '../core/text.ts';
import type { PlainNode } from '../core/trees/plain.ts';
import { nodesOf } from '../core/trees/walk.ts';
import { readWrittenTree } from './given-tree.ts';

// A program that prints its tree after each change writes a series: one tree after another, in any one format. The
// trees may be parted by headings, by rules, by blank lines, or be one to a line. These are tried in that order, since
// a single tree may itself hold blank lines. What tells a series from a forest is that each tree is much like the last.

/** The value of the setting `from` that reads a series, and the operation that steps through it. */
export const SERIES = { id: 'series', title: 'One tree after another', operation: 'replay' } as const;

interface Piece {
  /** The heading above the tree, if it has one. */
  readonly caption: string;
  readonly text: string;
  /** Where `text` begins in the whole. */
  readonly start: number;
}

export interface Snapshot extends Piece {
  readonly roots: readonly PlainNode[];
  readonly notices: readonly string[];
}

const VERB = String.raw`(?:after|before|step|iteration|round|initial|final|tree|insert|add|put|push|delet|remov|pop|rotat|splay)\w*`;
const HEADING = new RegExp(
  String.raw`^(?:[#/]+ *)?(?:${VERB}(?: +[^\s:([{]|\(\S*\)$)[^:]*:?|${VERB}:|[a-z][^:]*[ \d)][^:]*:)$`,
  'i',
);
const RULE = /^[-=*#~]{3,}(?: *([^-=*#~\s].*?) *[-=*#~]{2,})?$/;
/** A caption and a tree on one line: `insert 5: [3,1,5]`. */
const CAPTIONED = /^([a-z][^:[{]{0,80}?) *(?::|->|=>) +(?=\S)/i;
const TREE_IN_HEADING = /(?<![\w.])\d+\(.*\)|(?:->|=>?) *[[({]/;
const NO_TREE = /^\s*[([<]?\s*(?:empty(?: tree)?|null|nil|none)?\s*[)\]>]?\s*$/i;
/** Such a line could be a tree in level order, but is more likely a list of keys. */
const PLAIN_LIST = /^[\w ,.-]*$/;
/** Files with any other extension are what that says. */
const LOG_EXTENSIONS = [undefined, 'log', 'out'];
/** Longer text is read as a series only when that is asked for. */
const LONGEST_GUESSED = 2_000_000;

/** Reads text that is known to be a series. */
export async function readSeries(text: string): Promise<Snapshot[]> {
  const guessed = await firstSeries(text);
  return guessed ?? snapshotsOf(splittings(text)[0] ?? [{ caption: '', text, start: 0 }], text);
}

/** The trees of a text that is plainly a series. */
export async function detectSeries(text: string, extension?: string): Promise<Snapshot[] | undefined> {
  return text.length <= LONGEST_GUESSED && LOG_EXTENSIONS.includes(extension) ? firstSeries(text) : undefined;
}

async function firstSeries(text: string): Promise<Snapshot[] | undefined> {
  for (const pieces of splittings(text)) {
    if (pieces.every((piece) => PLAIN_LIST.test(piece.text))) continue;
    try {
      // A few pieces show well enough that a long text is no series.
      if (pieces.length > 12 && !areSuccessive(await snapshotsOf(pieces.slice(-6), text))) continue;
      const snapshots = await snapshotsOf(pieces, text);
      if (areSuccessive(snapshots)) return snapshots;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  return undefined;
}

/** A text that may hold trees that have nothing in common, cut up without reading any. */
export interface Log {
  /** Those that say that their tree is empty have no text. */
  readonly pieces: readonly Piece[];
  /** Headings or rules part the trees, which no single tree would have. */
  readonly isHeaded: boolean;
  readonly gaps: readonly Gap[];
}

export function logOf(text: string): Log | undefined {
  const [headed, ...others] = cuttings(text);
  const isHeaded = headed.pieces.length > 1;
  const found = [headed, ...others].find(({ pieces }) => pieces.length > 1);
  // A lone heading may stand above several trees, and is then taken off first.
  const { pieces } = headed.pieces[0]?.caption || headed.lastCaption ? headed : (found ?? { pieces: [] });
  if (pieces.length === 0) return undefined;
  const hiding = pieces.find(({ caption }) => pieces === headed.pieces && TREE_IN_HEADING.test(caption));
  const quoted = (caption: string): string => `"${shortened(caption, 60)}"`;
  const last = pieces === headed.pieces && headed.lastCaption;
  return {
    pieces: pieces.map((piece) => (NO_TREE.test(piece.text) ? { ...piece, text: '' } : piece)),
    isHeaded,
    gaps: [
      ...(last ? [gap('missing', `The log is cut off: no tree follows ${quoted(last)}.`)] : []),
      ...(hiding ? [gap('unread', `${quoted(hiding.caption)} was taken as a heading, but may hold a tree.`)] : []),
    ],
  };
}

/** Each way of cutting the text that gives several pieces. */
function splittings(text: string): Piece[][] {
  return cuttings(text).flatMap(({ pieces }) => (pieces.length > 1 ? [pieces] : []));
}

interface Cutting {
  readonly pieces: Piece[];
  /** A heading at the end, with no tree under it. */
  readonly lastCaption?: string;
}

function cuttings(text: string): Cutting[] {
  const lines = Array.from(text.matchAll(/(?<=^|\n)[^\n]*/g), ({ 0: line, index }) => ({
    line: line.trimEnd(),
    start: index,
  }));
  const cutAt = (captionOf: (line: string) => string | undefined): Cutting => {
    const pieces: Piece[] = [];
    let [caption, start] = ['', 0];
    const close = (end: number): boolean => {
      const body = text.slice(start, end);
      const lead = /^\s*\n/.exec(body)?.[0].length ?? 0;
      return /\S/.test(body) && pieces.push({ caption, text: body.slice(lead).trimEnd(), start: start + lead }) > 0;
    };
    for (const { line, start: at } of lines) {
      const next = line.length <= 200 ? captionOf(line) : undefined;
      if (next === undefined) continue;
      // Headings with nothing between them are about one tree.
      caption = close(at) ? next : [caption, next].filter(Boolean).join('. ');
      start = at + line.length;
    }
    return close(text.length) ? { pieces } : { pieces, lastCaption: caption };
  };
  const ruled = (line: string): string | undefined => (RULE.test(line) ? (RULE.exec(line)?.[1] ?? '') : undefined);
  const headed = (line: string): string | undefined =>
    ruled(line) ?? (HEADING.test(line) ? line.replace(/^[#/ ]+|[:.]+$/g, '') : undefined);
  const byLine = lines.flatMap(({ line, start }): Piece[] => {
    const [lead = '', caption = ''] = CAPTIONED.exec(line) ?? [];
    return line === '' ? [] : [{ caption, text: line.slice(lead.length), start: start + lead.length }];
  });
  const isOneToALine = byLine.every(({ text: line }) => /^\S/.test(line)) && /[([{]/.test(byLine.at(-1)?.text ?? '');
  return [
    cutAt(headed),
    cutAt(ruled),
    cutAt((line) => (line === '' ? '' : undefined)),
    { pieces: isOneToALine ? byLine : [] },
  ];
}

/** The longest piece tells the format, since a tree of one or two nodes could be in many. */
async function snapshotsOf(pieces: readonly Piece[], whole: string): Promise<Snapshot[]> {
  const read = async (piece: Piece, from: string): ReturnType<typeof readWrittenTree> =>
    readWrittenTree(piece.text, from, true).catch((error: unknown) => {
      if (!(error instanceof InputError)) throw error;
      if (from !== 'auto') return read(piece, 'auto');
      const line = whole.slice(0, piece.start).split('\n').length;
      throw new InputError(`The tree that begins on line ${line} cannot be read. ${error.message}`);
    });
  const longest = pieces.reduce((best, piece) => (piece.text.length > best.text.length ? piece : best));
  const from = (await read(longest, 'auto')).source?.id ?? 'auto';
  const snapshots: Snapshot[] = [];
  for (const piece of pieces) {
    const { roots = [], notices = [] } = NO_TREE.test(piece.text) ? {} : await read(piece, from);
    snapshots.push({ ...piece, roots, notices });
  }
  return snapshots;
}

/** Whether most trees have most of their labels in common with the one before. Records with the same fields do not count. */
function areSuccessive(snapshots: readonly Snapshot[]): boolean {
  const filled = snapshots.filter(({ roots }) => roots.length > 0);
  const labels = filled.map(
    ({ roots }) => new Set(nodesOf(roots).flatMap(({ label }) => label.match(/[^\s|,[\]]+/g) ?? [])),
  );
  const isTree = ({ roots }: Snapshot): boolean => roots.length === 1 && roots[0].children.some(Boolean);
  if (filled.length < 2 || !filled.some(isTree) || filled.some(({ roots }) => roots[0].picture === 'document'))
    return false;
  const alike = labels.slice(1).filter((now, at) => {
    const common = [...now].filter((label) => labels[at].has(label)).length;
    return common > Math.min(now.size, labels[at].size) / 2;
  });
  return alike.length >= 0.7 * (labels.length - 1);
}
