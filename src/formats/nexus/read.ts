import { errorAt } from '../../core/errors.ts';
import { walk } from '../../core/trees/walk.ts';
import type { Parsed } from '../../protocol/format.ts';
import { commentEnd, doubledQuoteEnd, readNewick } from '../newick/read.ts';
import { blanked } from '../shared/lines.ts';
import { addDetail } from '../shared/nodes.ts';

const WORD = /'(?:[^']|'')*'|"[^"]*"|[^\s,]+/g;

interface Command {
  /** The text of the command, with spaces in place of its comments. */
  readonly words: string;
  readonly start: number;
}

/** A semicolon ends each command, except in quotes and comments. */
function* commandsOf(text: string): Generator<Command> {
  const sign = /[;[]|(?<![^\s(,=])'/g;
  let start = text.search(/#nexus/i) + '#nexus'.length;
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
  return /^['"]/.test(word) ? word.slice(1, -1).replaceAll("''", "'") : word.replaceAll('_', ' ');
}

/** The trees of a NEXUS file, with the names that `TRANSLATE` or `TAXLABELS` gives their tips. */
export function readNexus(text: string): Parsed {
  if (!/^\s*#nexus/i.test(text)) throw errorAt('Expected #NEXUS', text, Math.max(0, text.search(/\S/)));
  const trees: { name: string; names: ReadonlyMap<string, string> }[] = [];
  const otherBlocks = new Set<string>();
  let taxa = new Map<string, string>();
  let names = taxa;
  let block = '';
  // The trees stand where they stood, and all else is blank.
  let newick = '';
  for (const { words, start } of commandsOf(text)) {
    const [opening = '', verb = ''] = /^\s*(\w+)/.exec(words) ?? [];
    const rest = (): string[] => words.slice(opening.length).match(WORD)?.map(nameOf) ?? [];
    if (/^begin$/i.test(verb)) {
      block = (rest()[0] ?? '').toUpperCase();
      names = taxa;
      if (block !== 'TREES' && block !== 'TAXA') otherBlocks.add(block);
    } else if (/^taxlabels$/i.test(verb)) {
      const labels = rest();
      const isLabel = new Set(labels);
      taxa = new Map(labels.flatMap((label, at) => (isLabel.has(`${at + 1}`) ? [] : [[`${at + 1}`, label]])));
    } else if (/^translate$/i.test(verb)) {
      names = new Map(rest().flatMap((word, at, all) => (at % 2 ? [[all[at - 1], word]] : [])));
    } else if (/^u?tree$/i.test(verb) && block === 'TREES') {
      const head = /^(?:'[^']*'|[^='])*=/.exec(words.slice(0, 10_000))?.[0];
      if (!head) throw errorAt('Expected = after the name of this tree', text, start + opening.length);
      trees.push({ name: nameOf(head.slice(opening.length, -1).replace('*', '').trim()), names });
      newick +=
        blanked(text.slice(newick.length, start + head.length)) +
        text.slice(start + head.length, start + words.length + 1);
    }
  }
  if (trees.length === 0) throw errorAt('This file has no TREES block with a tree in it', text, 0);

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
    notices: otherBlocks.size > 0 ? [`Only the trees are read, and not ${[...otherBlocks].join(', ')}.`] : [],
  };
}
