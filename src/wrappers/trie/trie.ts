import type { Recorder } from '../../core/recorder.ts';
import { counted } from '../../core/text.ts';
import { named } from '../../core/trees/steps.ts';
import { Trie, wordEnds } from '../../core/trees/trie.ts';
import type { TrieNode } from '../../core/trees/trie-node.ts';
import { quotedKey } from '../../formats/keys/key-list.ts';
import type { TreeType } from '../../protocol/tree-type.ts';
import { keyAction, keyActions } from '../shared/keyed/actions.ts';
import { keyedType } from '../shared/keyed/keyed-type.ts';
import { conclude, keyOperations, listOperation, type Operation, traversals } from '../shared/keyed/operations.ts';
import { entryRows, type Row } from '../shared/keyed/report.ts';
import { choice, chosen, MERGED_DUPLICATES } from '../shared/keyed/settings.ts';
import { OF_KEYS } from '../shared/keyed/spec.ts';
import { entryWords, wordList } from '../shared/keyed/wording.ts';

type Tree = Trie<string>;
type Node = TrieNode<string>;

const ROOT_LABEL = '•';
const COMPRESS = choice('compress', 'Compress runs of letters', { no: 'No', yes: 'Yes: a radix trie' });
/** The inspector names this many of the words below a node. */
const NAMED_WORDS = 12;

const children = (node: Node): readonly Node[] => node.children;
const letterOf = (node: Node): string => node.letter || ROOT_LABEL;

function* wordsFrom(trie: Tree, prefix: string, recorder: Recorder<Node>): Generator<string> {
  for (const entry of trie.withPrefix(prefix, recorder)) yield* entryWords(entry);
}

const prefixSearch: Operation<Tree, Node> = {
  name: 'prefix',
  title: 'Prefix search',
  argument: 'prefix',
  takes: 1,
  needs: 'order',
  run(trie, { keys }, recorder) {
    const prefix = String(keys[0]);
    const words = wordList(wordsFrom(trie, prefix, recorder));
    const answer = words ? `Words that start with ${named(prefix)}: ${words}` : `No word starts with ${named(prefix)}`;
    conclude(recorder, 'follow the prefix, and list its words', answer);
    return words ? { result: answer } : { notices: [answer] };
  },
};

function wordsRow(node: Node): Row {
  const words: string[] = [];
  let count = 0;
  for (const [, { key }] of wordEnds(node)) if (++count <= NAMED_WORDS) words.push(named(key));
  return ['Words from here', `${counted(count, 'word')}: ${words.join(', ')}${count > NAMED_WORDS ? ', …' : ''}`];
}

/** Nodes do not know their parents, so the prefix is read off a word below, on the way to which the node lies. */
function prefixOf(node: Node): string | undefined {
  let below = node;
  let extra = 0;
  while (!below.entry && below.children.length > 0) {
    below = below.children[0];
    extra += below.letter.length;
  }
  return below.entry?.key.slice(0, below.entry.key.length - extra);
}

export const trieWrapper: TreeType<Node> = keyedType<Tree, Node>({
  ...OF_KEYS,
  look: {
    children,
    label: (node) => letterOf(node) + (node.entry && node.entry.count > 1 ? ` ×${node.entry.count}` : ''),
    key: letterOf,
    value: (node) => node.entry?.value,
    color: (node) => node.entry && 'green',
    badge: (node) => node.entry && '✓',
  },
  holding: {
    holds: (node, word) => node.entry?.key === word,
    prefixOf: (node) => (node.entry ? undefined : prefixOf(node)),
  },
  placeholder: 'Words, such as tea ten to inn',
  samples: [
    { title: 'tea, ten, inn', input: 'to tea ted ten i in inn' },
    { title: 'car, card, care', input: 'car card care cart cat do dog' },
    { title: 'Sea shells', input: 'she sells sea shells by the shore' },
  ],
  settings: [COMPRESS, MERGED_DUPLICATES],
  operations: [
    ...keyOperations<Node>(),
    prefixSearch,
    listOperation<Tree, Node>('inorder', (_, trie, recorder) => wordsFrom(trie, '', recorder)),
    ...traversals<Node>({ children, items: ({ letter }) => (letter ? [[quotedKey(letter)]] : []) }, [
      'preorder',
      'postorder',
      'levelorder',
    ]),
  ],
  create: (settings) =>
    new Trie({ duplicates: chosen(MERGED_DUPLICATES, settings), compress: chosen(COMPRESS, settings) === 'yes' }),
  rules: async () => (await import('./rules.ts')).TRIE,
  exercises: async (settings) => (await import('./exercises.ts')).trieExercises(settings),
  // In a trie a number is just its spelling.
  adapt: String,
  rows: (node, place, path) => [
    ['Prefix', path.map(({ letter }) => letter).join('') || 'none'],
    ['Ends a word', node.entry ? 'yes' : 'no'],
    ...(node.entry ? entryRows(node.entry) : []),
    wordsRow(node),
    ...place,
  ],
  actions(node) {
    const prefix = prefixOf(node);
    return [
      ...keyActions(node.entry ? [node.entry.key] : []),
      ...(prefix === undefined ? [] : [keyAction('Words from here', 'prefix', prefix)]),
    ];
  },
});
