import { InputError } from '../../core/errors.ts';
import { LIMITS } from '../../core/limits.ts';
import { counted, shortened, withCommas } from '../../core/text.ts';
import type { Key } from '../../core/trees/key.ts';
import { named } from '../../core/trees/steps.ts';
import type { ChildrenOf } from '../../core/trees/traverse.ts';
import { type KeyList, quotedKey, readKeys } from '../../formats/keys/key-list.ts';
import { bareWords, isProse } from '../../formats/keys/prose.ts';
import type { Action, Context, Reading, Sample, Setting, Strip, TreeType, TreeWrapper } from '../protocol.ts';
import { conclude, type Operation, type TreeOfKeys } from './operations.ts';
import { type Holding, keyPlaces } from './places.ts';
import { placeRows, type Row } from './report.ts';
import { chosen, HEIGHT_IN, PUNCTUATION } from './settings.ts';
import { Repeats } from './wording.ts';

/** What sets one tree of keys apart from the others. */
export interface KeyedSpec<Tree extends TreeOfKeys<Node>, Node> {
  readonly look: Pick<TreeWrapper<Node>, 'label' | 'value' | 'color' | 'badge' | 'cells' | 'key'> & {
    readonly children: ChildrenOf<Node>;
  };
  readonly holding: Holding<Node>;
  readonly placeholder: string;
  readonly samples: readonly Sample[];
  readonly settings: readonly Setting[];
  readonly operations: readonly Operation<Tree, Node>[];
  create(settings: Context['settings']): Tree;
  /** Turns each key as read into the key that the tree holds. */
  readonly adapt?: (key: Key) => Key;
  /** The inspector's rows, given those that every type has. */
  rows(node: Node, place: readonly Row[], path: readonly Node[]): readonly Row[];
  actions(node: Node, tree: Tree): readonly Action[];
  strip?(tree: Tree): Strip<Node>;
}

const REPLAY = { name: 'replay', title: 'Replay input', transient: true } as const;

/** A tree type whose input is a list of keys. */
export function keyedType<Tree extends TreeOfKeys<Node>, Node extends { readonly id: number }>(
  spec: KeyedSpec<Tree, Node>,
): TreeType<Node> {
  const { look } = spec;
  return {
    ...look,
    id: (node) => node.id,
    hasPlaces: true,
    placeholder: spec.placeholder,
    samples: spec.samples,
    settings: [...spec.settings, HEIGHT_IN, { ...PUNCTUATION, rare: true }],
    // Hosts send these specs between threads, so they carry no functions.
    operations: [...spec.operations.map(({ run: _, ...operation }) => operation), REPLAY],
    onClick: (node, context) => ({
      rows: spec.rows(node, placeRows(node, context, look.children, look.label), context.path),
      lit: context.path,
    }),
    read(text, { settings }) {
      const typed = readKeys(text);
      const trims = chosen(PUNCTUATION, settings) === 'trim' && typed.values.length === 0 && isProse(typed.keys);
      const input = adapted(spec, trims ? { keys: bareWords(typed.keys), values: [] } : typed);
      const repeats = new Repeats();
      const tree = spec.create(settings);
      tree.load(input.keys, { values: input.values, onRepeat: repeats.note.bind(repeats) });
      // A long list is let go here: only the tree outlives the reading of it.
      const replayable = input.keys.length <= LIMITS.replayKeys ? input : undefined;
      const keptAll = tree.size === input.keys.length;
      const places = keyPlaces(spec.holding, { text, trims, adapt: spec.adapt, keptAll, nextId: tree.nextId });
      const reading = { ...readingOf(spec, tree, replayable), places };
      if (!trims) return { ...reading, notices: repeats.notices() };
      return {
        ...reading,
        notices: ['Read as prose: the punctuation round each word is left out', ...repeats.notices()],
        alternative: { title: 'Keep punctuation', setting: PUNCTUATION.name, value: 'keep' },
      };
    },
  };
}

/** A button that runs an operation on one key. */
export function keyAction(title: string, name: string, key: Key): Action {
  return { title, operation: `${name} ${quotedKey(key)}` };
}

/** Delete and search buttons. In a node of several keys, each names its own. */
export function keyActions(keys: readonly Key[]): Action[] {
  const naming = (key: Key): string => (keys.length > 1 ? ` ${named(key)}` : '');
  return [
    ...keys.map((key) => keyAction(`Delete${naming(key)}`, 'delete', key)),
    ...keys.map((key) => keyAction(`Search${naming(key)}`, 'search', key)),
  ];
}

function adapted({ adapt }: { readonly adapt?: (key: Key) => Key }, list: KeyList): KeyList {
  return adapt ? { keys: list.keys.map(adapt), values: list.values } : list;
}

function readingOf<Tree extends TreeOfKeys<Node>, Node>(
  spec: KeyedSpec<Tree, Node>,
  tree: Tree,
  replayable: KeyList | undefined,
): Reading<Node> {
  const operations = [...spec.operations, replayOperation<Node>(replayable)];
  const { strip } = spec;
  return {
    roots: () => (tree.root ? [tree.root] : []),
    actions: (node) => spec.actions(node, tree),
    strip: strip && (() => strip(tree)),
    operate(name, argument, recorder) {
      const operation: Operation<Tree, Node> | undefined = operations.find((candidate) => candidate.name === name);
      if (!operation) throw new InputError(`Unknown operation "${shortened(name)}"`);
      const given = adapted(spec, readKeys(argument));
      if (operation.argument && given.keys.length === 0) {
        const example = tree.min()?.key ?? 5;
        throw new InputError(`${name} needs a key, as in: ${name} ${shortened(quotedKey(example))}`);
      }
      if (!operation.argument && given.keys.length > 0) {
        throw new InputError(`${name} takes no key, but "${shortened(argument.trim())}" follows it`);
      }
      return operation.run(tree, given, recorder);
    },
  };
}

function replayOperation<Node>(input: KeyList | undefined): Operation<TreeOfKeys<Node>, Node> {
  return {
    ...REPLAY,
    run(tree, _, recorder) {
      if (!input) {
        throw new InputError(`The input is too long to replay: the limit is ${withCommas(LIMITS.replayKeys)} keys`);
      }
      tree.load(input.keys, { values: input.values, recorder });
      conclude(recorder, 'build the tree from the input', `Replayed ${counted(input.keys.length, 'key')}`);
      return {};
    },
  };
}
