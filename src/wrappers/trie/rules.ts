import { type Aspect, VALUES } from '../../core/trees/aspects.ts';
import type { Check } from '../../core/trees/check.ts';
import { compareWords } from '../../core/trees/key.ts';
import type { PlainNode } from '../../core/trees/plain.ts';
import { named } from '../../core/trees/steps.ts';
import { firstLetter, type Trie } from '../../core/trees/trie.ts';
import type { TrieNode } from '../../core/trees/trie-node.ts';
import { builtUp, nodesOf } from '../../core/trees/walk.ts';
import type { KeyedRules } from '../shared/keyed/spec.ts';
import { demanded, everyNode, ofOneTree } from '../shared/rules/checks.ts';
import { COPIES, entryOf, splitCopies, splitValues } from '../shared/rules/labels.ts';

const ROOT = /^(?:|[•·.*ε∅^/]|root)(?:[*✓$])?(?: ?×\d+)?(?:=.*)?$/is;
const END_MARK = /(?<=.) ?[*✓$](?=(?: ?×\d+)?$)/;

const isEnd = (node: PlainNode): boolean => node.color === 'green';
const letterOf = ({ key, label }: PlainNode): string => key ?? label;
const childrenOf = (node: PlainNode): PlainNode[] => node.children.filter((child) => child !== null);
const hasRoot = (roots: readonly PlainNode[]): boolean => roots.length === 1 && ROOT.test(roots[0].label);

const WORD_ENDS: Aspect = {
  title: 'Word ends',
  advice: 'mark them as in t*',
  of: (node) => (isEnd(node) ? 'end' : undefined),
  say: (node) => `${named(node.label)} ${isEnd(node) ? 'with' : 'without'} a word end`,
};

function checkTrie(root: PlainNode, isRadix: boolean): Check[] {
  const nodes = nodesOf([root]);
  const below = nodes.slice(1);
  const forks = everyNode(nodes, 'No two children of a node begin alike', (node) => {
    const letters = childrenOf(node)
      .map((child) => firstLetter(letterOf(child)))
      .sort(compareWords);
    const twice = letters.find((letter, at) => letter === letters[at - 1]);
    if (letters[0] === '') return `A child of ${named(node.label)} has no letter`;
    return twice !== undefined && `Two children of ${named(node.label)} begin with ${named(twice)}`;
  });
  const ends = everyNode(
    below,
    'Every leaf ends a word',
    (node) => !isEnd(node) && node.children.length === 0 && `The leaf ${named(node.label)} ends no word`,
  );
  const runs = isRadix
    ? everyNode(
        below,
        'Every node ends a word or forks',
        (node) =>
          !isEnd(node) &&
          node.children.length === 1 &&
          `${named(node.label)} ends no word and has one child, so the two should be one`,
      )
    : everyNode(
        below,
        'Every node holds one letter',
        (node) => letterOf(node) !== firstLetter(letterOf(node)) && `${named(node.label)} is more than one letter`,
      );
  return [
    demanded('Different letters', 'order', 'same letter', forks),
    demanded('No spare nodes', 'upkeep', 'no word', ends),
    isRadix ? demanded('Compressed', 'upkeep', 'lone child', runs) : demanded('One letter', 'upkeep', 'too long', runs),
  ];
}

export const TRIE: KeyedRules<Trie<string>> = {
  aspects: [VALUES, COPIES, WORD_ENDS],
  kit: () => ({
    slots: 'set',
    colors: { title: 'Word end', choices: [undefined, 'green'] },
    badge: ({ color }) => (color === 'green' ? '✓' : undefined),
  }),
  isMeant: hasRoot,
  candidates: () => [{ compress: 'no' }, { compress: 'yes' }],
  check: (roots, { compress }) => ofOneTree(roots, (root) => checkTrie(root, compress === 'yes')),
  spell: ({ label, value, color }) =>
    `${color ? label.replace(/( ×\d+)?$/, '*$1') : label}${value === undefined ? '' : `=${value}`}`,
  decode(written, like) {
    const roots = written.length === 0 || hasRoot(written) ? written : [{ label: '', children: [...written] }];
    splitValues(roots, like);
    const nodes = nodesOf(roots);
    for (const node of nodes) {
      // A last child `$` is another way to mark an end.
      const children = childrenOf(node).filter(
        (child) => child.label !== '$' || child.color || child.children.length > 0,
      );
      const isMarked = node.badge === '✓' || END_MARK.test(node.label) || node.value !== undefined;
      if (!node.color && (isMarked || children.length < childrenOf(node).length))
        Object.assign(node, { color: 'green', label: node.label.replace(END_MARK, '') });
      node.children = children;
    }
    if (roots[0]) roots[0].label = `•${/ ?×\d+$/.exec(roots[0].label)?.[0] ?? ''}`;
    splitCopies(roots);
    const marksLeaves = !like || nodes.some(isEnd);
    for (const node of nodes) {
      node.children = childrenOf(node).sort((a, b) => compareWords(letterOf(a), letterOf(b)));
      if (marksLeaves && node.children.length === 0 && node !== roots[0]) node.color = 'green';
    }
    return roots;
  },
  plant(trie, roots) {
    const words = new Map<PlainNode, string>(roots.map((root) => [root, '']));
    for (const [node, word] of words) for (const child of childrenOf(node)) words.set(child, word + letterOf(child));
    const [root] = builtUp<TrieNode<string>>(roots, (source, children, id) => {
      const entry = isEnd(source) ? { ...entryOf(source), key: words.get(source) as string } : undefined;
      trie.size += entry ? 1 : 0;
      return { id, letter: id === 0 ? '' : letterOf(source), children: children as TrieNode<string>[], entry };
    });
    if (trie.size === 0) return;
    trie.root = root;
    trie.nodeCount = trie.nextId = words.size;
  },
};
