import { EXAMPLES } from '../src/formats/examples.testkit.ts';
import { name, times } from '../src/formats/shared/texts.testkit.ts';

/** For each format of Any tree, and for each other type that has a reader: a shallow tree of about `count` nodes. */
export const TEXTS: Readonly<Record<string, (count: number) => string>> = {
  'type:bst': (count) => times(count, String, ' '),
  'type:classes': (count) => times(count, (at) => `class A${at.toString(36)}:0`),
  'type:expression': (count) => times(count / 2, (at) => String(at % 10), '+'),
  'type:huffman': (count) => times(count / 2, (at) => `${name(at)}=${at % 10}`, ' '),
  ...Object.fromEntries(Object.entries(EXAMPLES).map(([id, { large }]) => [id, large])),
};
