import { deepStrictEqual, ok, strictEqual } from 'node:assert';
import fc from 'fast-check';
import { describe, it } from 'vitest';
import { Journal } from '../../core/journal.ts';
import type { Step } from '../../core/recorder.ts';
import { avlWrapper } from '../avl.ts';
import { bTreeWrapper } from '../b-tree.ts';
import { bstWrapper } from '../bst.ts';
import { heapWrapper } from '../heap.ts';
import type { TreeType } from '../protocol.ts';
import { redBlackWrapper } from '../red-black.ts';
import { trieWrapper } from '../trie.ts';
import { type Drawn, Session } from './session.testkit.ts';

type Settings = Record<string, string>;
/** Asserts the rules of a type, and returns the keys of the tree, copies included, in any order. */
type Rules = (root: Drawn, settings: Settings) => number[];

const RUNS_A_TYPE = 48;

const everyNode = (node: Drawn | null): Drawn[] => (node ? [node, ...node.children.flatMap(everyNode)] : []);
const heightOf = (node: Drawn | null): number => (node ? 1 + Math.max(0, ...node.children.map(heightOf)) : 0);
const keyOf = (node: Drawn): number => Number.parseInt(node.label, 10);
const copies = (key: number, label: string): number[] => new Array(Number(label.split('×')[1] ?? 1)).fill(key);
const keysOf = (root: Drawn | null): number[] =>
  everyNode(root).flatMap(({ label }) => label.split(' | ').flatMap((part) => copies(Number.parseInt(part, 10), part)));
const ascending = (keys: number[]): number[] => keys.toSorted((a, b) => a - b);

const searchRules: Rules = (root, { duplicates }) => {
  for (const node of everyNode(root)) {
    const own = keyOf(node);
    ok(keysOf(node.children[0]).every((key) => key < own || (key === own && duplicates === 'left')));
    ok(keysOf(node.children[1]).every((key) => key > own || (key === own && duplicates === 'right')));
  }
  return keysOf(root);
};

const avlRules: Rules = (root, settings) => {
  for (const { children } of everyNode(root)) ok(Math.abs(heightOf(children[0]) - heightOf(children[1])) <= 1);
  return searchRules(root, settings);
};

function blackHeight(node: Drawn | null): number {
  if (!node) return 0;
  const [left, right] = node.children.map(blackHeight);
  strictEqual(left, right);
  ok(node.color === 'black' || node.children.every((child) => child?.color !== 'red'));
  return left + (node.color === 'black' ? 1 : 0);
}

const redBlackRules: Rules = (root, settings) => {
  strictEqual(root.color, 'black');
  blackHeight(root);
  return searchRules(root, settings);
};

const heapRules: Rules = (root, { heap }) => {
  const size = everyNode(root).length;
  const visit = (node: Drawn, index: number): void => {
    ok(index < size);
    node.children.forEach((child, side) => {
      if (!child) return;
      ok(heap === 'min' ? keyOf(node) <= keyOf(child) : keyOf(node) >= keyOf(child));
      visit(child, 2 * index + 1 + side);
    });
  };
  visit(root, 0);
  return keysOf(root);
};

const bTreeRules: Rules = (root, settings) => {
  const order = Number(settings.order);
  for (const node of everyNode(root)) {
    const keys = node.label.split(' | ').map((part) => Number.parseInt(part, 10));
    ok(keys.length < order && keys.length >= (node === root ? 1 : Math.ceil(order / 2) - 1));
    ok(keys.every((key, at) => key > (keys[at - 1] ?? -1)));
    ok([0, keys.length + 1].includes(node.children.length));
    node.children.forEach((child, at) => {
      strictEqual(heightOf(child), heightOf(node) - 1);
      ok(keysOf(child).every((key) => key > (keys[at - 1] ?? -1) && key < (keys[at] ?? 1_000)));
    });
  }
  return keysOf(root);
};

const trieRules: Rules = (root) => {
  const words = (node: Drawn, word: string): number[] => {
    const children = node.children as Drawn[];
    ok(node.badge || children.length > 0);
    ok(children.every((child, at) => at === 0 || keyOf(children[at - 1]) < keyOf(child)));
    const own = node.badge ? copies(Number(word), node.label) : [];
    return [...own, ...children.flatMap((child) => words(child, word + keyOf(child)))];
  };
  return words(root, '');
};

const TYPES: [string, TreeType<unknown>, Rules][] = [
  ['search tree', bstWrapper, searchRules],
  ['AVL tree', avlWrapper, avlRules],
  ['red-black tree', redBlackWrapper, redBlackRules],
  ['heap', heapWrapper, heapRules],
  ['B-tree', bTreeWrapper, bTreeRules],
  ['trie', trieWrapper, trieRules],
];

/** Every combination of the settings that can change the tree. */
function everySetting(type: TreeType<unknown>): Settings[] {
  let combinations: Settings[] = [{}];
  for (const { name, choices } of type.settings ?? []) {
    if (name === 'height' || name === 'punctuation') continue;
    const values = choices?.map(({ value }) => value) ?? ['3', '4', '5', '6'];
    combinations = combinations.flatMap((settings) => values.map((value) => ({ ...settings, [name]: value })));
  }
  return combinations;
}

/** Looks at the tree as each step is reported. */
class Witness extends Journal<unknown> {
  readonly seen: (Drawn | null)[] = [];
  readonly #session: Session;

  constructor(session: Session) {
    super();
    this.#session = session;
  }

  override step(step: Step<unknown>): void {
    super.step(step);
    const drawn = this.#session.drawn();
    this.seen.push(drawn);
    const all = everyNode(drawn);
    strictEqual(new Set(all.map(({ id }) => id)).size, all.length);
    const present = this.#session.nodes();
    ok(
      (step.nodes ?? []).every((node) => present.includes(node)),
      step.sentence,
    );
    ok(
      step.code?.[step.line ?? -1] && step.code.length <= 10 && step.code.every((line) => line.length <= 44),
      step.sentence,
    );
    ok(!/undefined|null|NaN|object/.test(step.sentence), step.sentence);
    if (this.#session.type !== avlWrapper) return;
    for (const { badge, children } of all) strictEqual(Number(badge), heightOf(children[0]) - heightOf(children[1]));
  }
}

/** Applies an operation to a plain list, and returns the result that the tree should give, where that is plain. */
function applyToModel(model: number[], name: string, key: number, { duplicates, heap }: Settings): string | undefined {
  const remove = (gone: number): void => {
    if (model.includes(gone)) model.splice(model.indexOf(gone), 1);
  };
  if (name === 'insert' && !(duplicates === 'ignore' && model.includes(key))) model.push(key);
  if (name === 'delete') remove(key);
  if (name === 'search' && model.includes(key)) return `Found: ${key}`;
  if (name !== 'extract' || model.length === 0) return undefined;
  const top = heap === 'min' ? Math.min(...model) : Math.max(...model);
  remove(top);
  return `Extracted: ${top}`;
}

describe.each(TYPES)('a %s, under every convention,', (_, type, rules) => {
  // A narrow range makes duplicates and hits common, and a wide one makes trees deep.
  const key = fc.oneof(fc.nat(7), fc.nat(40));
  const input = fc.array(key, { maxLength: 40, size: 'max' });
  const names = (type.operations ?? [])
    .map(({ name }) => name)
    .filter((name) => /^(insert|search|extract|rotate)/.test(name));
  const operations = fc.array(fc.tuple(fc.constantFrom('delete', 'delete', ...names), key), {
    maxLength: 30,
    size: 'max',
  });
  const forAll = <Inputs>(property: (settings: Settings) => fc.IProperty<Inputs>): void => {
    const all = everySetting(type);
    all.forEach((settings, seed) => {
      fc.assert(property(settings), { seed, numRuns: Math.ceil(RUNS_A_TYPE / all.length) });
    });
  };

  it('keeps its rules and its keys through any operations, and steps back and forth exactly', () => {
    const holds = (settings: Settings, keys: number[], script: [string, number][]): void => {
      const session = new Session(type, keys.join(' '), settings);
      const model = settings.duplicates === 'ignore' ? [...new Set(keys)] : [...keys];
      const history: [Witness, Drawn | null][] = [];
      for (const [name, key] of script) {
        const operation = name === 'extract' ? name : `${name} ${key}`;
        const offered = (node: unknown) =>
          session.reading.actions?.(node).some((action) => action.operation === operation);
        if (name.startsWith('rotate') && !session.nodes().some(offered)) continue;
        const before = session.drawn();
        const witness = new Witness(session);
        history.push([witness, before]);
        strictEqual(session.run(operation, witness).result, applyToModel(model, name, key, settings));

        const after = session.drawn();
        deepStrictEqual(after ? ascending(rules(after, settings)) : [], ascending(model));
        deepStrictEqual(witness.seen.at(-1), after);
        // No step loses a subtree: a node that is there before and after is there all along.
        const lasting = everyNode(after).filter(({ id }) => everyNode(before).some((node) => node.id === id));
        for (const seen of witness.seen) {
          const ids = new Set(everyNode(seen).map(({ id }) => id));
          ok(lasting.every(({ id }) => ids.has(id)));
        }
      }
      const last = session.drawn();
      for (const [witness, before] of history.toReversed()) {
        for (let at = witness.steps.length - 1; at >= 0; at--) {
          witness.seek(witness.steps[at].position);
          deepStrictEqual(session.drawn(), witness.seen[at]);
        }
        witness.seek(0);
        deepStrictEqual(session.drawn(), before);
      }
      for (const [witness] of history) witness.seek(witness.length);
      deepStrictEqual(session.drawn(), last);
    };
    forAll((settings) => fc.property(input, operations, (keys, script) => holds(settings, keys, script)));
  }, 60_000);

  it('is the same tree, ids and values included, built at once or replayed step by step', () => {
    const entries = fc.array(fc.tuple(key, fc.constantFrom('', '', '=a', '=b')), { maxLength: 25, size: 'max' });
    const holds = (settings: Settings, text: string): void => {
      const session = new Session(type, text, settings);
      const built = session.drawn();
      session.run('insert 99');
      const changed = session.drawn();
      const witness = new Witness(session);
      session.run('replay', witness);
      strictEqual(witness.seen[0], null);
      deepStrictEqual(witness.seen.at(-1), built);
      session.run('insert 99', witness);
      deepStrictEqual(session.drawn(), changed);
      witness.seek(0);
      deepStrictEqual(session.drawn(), changed);
    };
    forAll((settings) =>
      fc.property(entries, (list) => holds(settings, list.map((entry) => entry.join('')).join(' '))),
    );
  }, 60_000);

  it('draws each of its samples without a notice', () => {
    for (const sample of type.samples ?? []) {
      const session = new Session(type, sample.input);
      ok(session.nodes().length > 2);
      deepStrictEqual(session.reading.notices, []);
    }
  });
});
