import type { Range } from '../../core/errors.ts';
import { gap } from '../../core/gaps.ts';
import { errorAt } from '../../core/places.ts';
import { walk } from '../../core/trees/walk.ts';
import type { Parsed } from '../../protocol/format.ts';
import { bareLabel } from '../newick/patterns.ts';
import { commentEnd, doubledQuoteEnd, readNewick } from '../newick/read.ts';
import { blanked } from '../shared/lines.ts';
import { addDetail } from '../shared/nodes.ts';
import { rangesBetween } from '../shared/scan.ts';
import { NEXUS_START } from './patterns.ts';

/** Commands that only frame a block, or count what is in it. */
const BOOKKEEPING =
  /^\s*(?:begin\s+\w+|end|endblock|dimensions(?:\s+n\w+\s*=\s*\d+)+|(?:title|link|ids|blockid)\b[\s\S]*)\s*$/i;

const WORD = /'(?:[^']|'')*'|"[^"]*"|[^\s,]+/g;

interface Command {
  /** The text of the command, with spaces in place of its comments. */
  readonly words: string;
  readonly start: number;
}

/** A semicolon ends each command, except in quotes and comments. */
function* commandsOf(text: string): Generator<Command> {
  const sign = /[;[]|(?<![^\s(,=])'/g;
  let start = NEXUS_START.exec(text)?.[0].length ?? 0;
  let words = '';
  sign.lastIndex = start;
  for (let found = sign.exec(text); found; found = sign.exec(text)) {
    const { 0: mark, index } = found;
    if (mark !== ';') sign.lastIndex = (mark === '[' ? commentEnd : doubledQuoteEnd)(text, index);
    if (mark === "'") continue;
    words += text.slice(start + words.length, index);
    if (mark === '[') words += ' '.repeat(sign.lastIndex - index);
    else {
      yield { words, start };
      [words, start] = ['', index + 1];
    }
  }
}

function nameOf(word: string): string {
  return /^['"]/.test(word) ? word.slice(1, -1).replaceAll("''", "'") : bareLabel(word);
}

/** The trees of a NEXUS file, with the names that `TRANSLATE`, `TAXLABELS` or a `MATRIX` gives their tips. */
export function readNexus(text: string): Parsed {
  if (!NEXUS_START.test(text)) throw errorAt('Expected #NEXUS', text, Math.max(0, text.search(/\S/)));
  const trees: { name: string; names: ReadonlyMap<string, string> }[] = [];
  const otherBlocks = new Set<string>();
  let taxa = new Map<string, string>();
  let names = taxa;
  let block = '';
  let [count, length] = [0, 0];
  const skipped: Range[] = [];
  // A notice names the other blocks, so their commands are accounted for.
  const used: Range[] = [];
  let end = 0;
  // The trees stand where they stood, and all else is blank.
  let newick = '';
  for (const { words, start } of commandsOf(text)) {
    const [opening = '', verb = ''] = /^\s*(\w+)/.exec(words) ?? [];
    const rest = (): string[] => words.slice(opening.length).match(WORD)?.map(nameOf) ?? [];
    let isUsed = BOOKKEEPING.test(words);
    if (/^begin$/i.test(verb)) {
      block = (rest()[0] ?? '').toUpperCase();
      names = taxa;
      if (block !== 'TREES' && block !== 'TAXA') otherBlocks.add(block);
    } else if (/^taxlabels$/i.test(verb)) {
      taxa = numbered(rest());
      isUsed = true;
    } else if (/^dimensions$/i.test(verb)) {
      length = Number(/nchar\s*=\s*(\d+)/i.exec(words)?.[1] ?? length);
      count = Number(/ntax\s*=\s*(\d+)/i.exec(words)?.[1] ?? count);
    } else if (/^matrix$/i.test(verb) && taxa.size === 0) {
      taxa = numbered(taxaOfMatrix(words.slice(opening.length), count, length));
    } else if (/^translate$/i.test(verb)) {
      if (rest().length % 2 > 0)
        throw errorAt('TRANSLATE takes pairs of a number and a name', text, start + words.search(/\S/));
      names = new Map(rest().flatMap((word, at, all) => (at % 2 ? [[all[at - 1], word]] : [])));
      isUsed = true;
    } else if (/^u?tree$/i.test(verb) && block === 'TREES') {
      const head = /^(?:'[^']*'|[^='])*=/.exec(words.slice(0, 10_000))?.[0];
      if (!head) throw errorAt('Expected = after the name of this tree', text, start + opening.length);
      trees.push({ name: nameOf(head.slice(opening.length, -1).replace('*', '').trim()), names });
      newick +=
        blanked(text.slice(newick.length, start + head.length)) +
        text.slice(start + head.length, start + words.length + 1);
      isUsed = true;
    }
    if (/^end(?:block)?$/i.test(verb)) block = '';
    if (otherBlocks.has(block)) used.push({ start, end: start + words.length });
    else if (!isUsed) skipped.push({ start: start + words.search(/\S|$/), end: start + words.trimEnd().length });
    end = start + words.length + 1;
  }
  if (trees.length === 0) throw errorAt('This file has no TREES block with a tree in it', text, 0);

  skipped.push(...rangesBetween(/\[[^\]]*\]|\bend(?:block)?\b/gi, text, end, text.length));

  const { roots } = readNewick(newick);
  roots.forEach((root, at) => {
    const tree = trees[Math.min(at, trees.length - 1)];
    addDetail(root, 'Tree', tree.name);
    walk([root], ({ node }) => {
      if (node?.children.length === 0) node.label = tree.names.get(node.label) ?? node.label;
    });
  });
  return {
    roots,
    used,
    skipped,
    notices:
      otherBlocks.size > 0 ? [gap('unread', `Only the trees are read, and not ${[...otherBlocks].join(', ')}.`)] : [],
  };
}

/** A tree may refer to a taxon by its position, unless that number is itself a name. */
function numbered(labels: readonly string[]): Map<string, string> {
  const isLabel = new Set(labels);
  return new Map(labels.flatMap((label, at) => (isLabel.has(`${at + 1}`) ? [] : [[`${at + 1}`, label]])));
}

/** Each row of a matrix begins with its taxon. A row may be interleaved with others, or go on over several lines. */
function taxaOfMatrix(matrix: string, count: number, length: number): string[] {
  const firsts = new Set(matrix.split('\n').flatMap((line) => line.match(WORD)?.slice(0, 1) ?? []));
  if (firsts.size === count || length === 0) return Array.from(firsts, nameOf);
  const taxa: string[] = [];
  let owed = 0;
  for (const word of matrix.replace(/\{[^}]*\}|\([^)]*\)/g, '?').match(WORD) ?? []) {
    if (owed <= 0) taxa.push(nameOf(word));
    owed = owed <= 0 ? length : owed - word.length;
  }
  return taxa;
}
