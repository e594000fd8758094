import { counted } from '../../core/text.ts';
import type { Exercises } from '../../protocol/exercises.ts';
import type { Settings } from '../../protocol/settings.ts';
import { onKeys } from '../shared/exercises/common.ts';
import { borrowingRule, multiwayAskings, multiwayTopics } from '../shared/exercises/multiway.ts';

export function bTreeExercises({ order: written, split, sibling, delete: heir }: Settings): Exercises {
  const order = Number(written);
  const fewest = Math.ceil(order / 2) - 1;
  const size = `A node below the root holds ${fewest} to ${order - 1} keys`;
  const isEarly = split === 'before';
  const other = heir === 'successor' ? 'predecessor' : 'successor';
  const mending = isEarly
    ? [
        `Before the search enters a child with only ${counted(fewest, 'key')}, that child ${borrowingRule(sibling)}`,
        `A key in an inner node gives way to its ${heir} if the child on that side can spare a key, or else to its ${other} if that child can. Otherwise the two children merge round it, and the search goes on`,
      ]
    : [`A short node ${borrowingRule(sibling)}`];
  return {
    askings: multiwayAskings(
      {
        relies: ['order', 'split', ...(order % 2 === 0 && !isEarly ? ['middle'] : [])],
        rule: [size, ...(isEarly ? ['Every full node on the way is split before the key goes in'] : [])],
      },
      { relies: ['order', 'split', 'sibling', 'delete'], rule: [size, ...mending] },
    ),
    topics: multiwayTopics(order, onKeys('delete', 'Delete a key of an inner node', 'inner key')),
  };
}
