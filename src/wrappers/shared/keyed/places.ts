import type { Range } from '../../../core/errors.ts';
import type { Key } from '../../../core/trees/key.ts';
import { placedKeys } from '../../../formats/keys/key-list.ts';
import { bareWords } from '../../../formats/keys/prose.ts';
import type { Commas } from '../../../formats/keys/thousands.ts';

/** How the nodes of a tree type hold the keys of its input. */
export interface Holding<Node> {
  /** `index` keys come before this one. */
  holds(node: Node, key: Key, index: number): boolean;
  /** A node is made for one key and keeps it, so its id tells when that key came. */
  readonly isNodeAKey?: boolean;
  /** Gives, for a node that holds no key, the start of the keys that pass through it. */
  prefixOf?(node: Node): string | undefined;
}

/** What is remembered of loading a tree. */
interface Loading {
  readonly text: string;
  /** The text was read as prose, without its punctuation. */
  readonly trims: boolean;
  readonly commas: Commas;
  readonly adapt?: (key: Key) => Key;
  /** No repeat was merged. */
  readonly keptAll: boolean;
  /** The first id that an operation gives. */
  readonly nextId: number;
}

interface Written extends Range {
  readonly key: Key;
  /** How many keys come before it. */
  readonly index: number;
}

/** Scans the text again for each question, so that a tree of a million keys stores no place. */
export function keyRanges<Node extends { readonly id: number }>(
  { holds, isNodeAKey, prefixOf }: Holding<Node>,
  loading: Loading,
): (node: Node, caret?: number) => Range | undefined {
  function isIn(node: Node, { key, index }: Written): boolean {
    if (isNodeAKey && node.id >= loading.nextId) return false;
    // Equal keys that each have a node are told apart by the order in which they came.
    return isNodeAKey && loading.keptAll ? node.id === index : holds(node, key, index);
  }

  // Every node is asked about the same caret, so its key is looked up once.
  let last: { readonly caret: number; readonly written?: Written } | undefined;

  return (node, caret) => {
    if (caret !== undefined) {
      if (last?.caret !== caret) last = { caret, written: keyAt(loading, caret) };
      const { written } = last;
      return written && isIn(node, written) ? { start: written.start, end: written.end } : undefined;
    }
    const prefix = prefixOf?.(node);
    for (const written of keysIn(loading)) {
      if (isIn(node, written)) return { start: written.start, end: written.end };
      if (prefix && String(written.key).startsWith(prefix)) return narrowed(written, prefix, loading.text);
    }
    return undefined;
  };
}

function keyAt(loading: Loading, caret: number): Written | undefined {
  for (const written of keysIn(loading)) if (written.end >= caret) return written.start <= caret ? written : undefined;
  return undefined;
}

function* keysIn({ text, trims, commas, adapt }: Loading): Generator<Written> {
  let index = 0;
  for (const placed of placedKeys(text, commas)) {
    const key: Key | undefined = trims ? bareWords([placed.key])[0] : placed.key;
    if (key === undefined) continue;
    const { start, end } = trims ? narrowed(placed, String(key), text) : placed;
    yield { key: adapt ? adapt(key) : key, index: index++, start, end };
  }
}

/** The part of a range that reads `part`; all of it where escapes hide that. */
function narrowed({ start, end }: Range, part: string, text: string): Range {
  const offset = text.slice(start, end).indexOf(part);
  return offset < 0 ? { start, end } : { start: start + offset, end: start + offset + part.length };
}
