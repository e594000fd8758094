import type { Answer } from '../fields/notes.ts';
import type { Question } from '../jobs/lane.ts';
import { SET_RACE_DEFAULTS, type Sizes, STACK_RACE_DEFAULTS } from './fields.ts';
import type { Heat } from './timing.ts';

/** A race as the page knows it. */
export interface Course {
  /** Names its saved fields. */
  readonly id: string;
  readonly description: string;
  readonly defaults: Sizes;
  readonly fields: readonly { readonly name: string; readonly label: string; readonly kind: 'count' | 'line' }[];
  question(sizes: Sizes): Question<Answer<Heat[]>>;
}

export const SET_RACE: Course = {
  id: 'set-race',
  description: 'Builds a set of each size, then intersects them all and unites them all.',
  defaults: SET_RACE_DEFAULTS,
  fields: [
    { name: 'sizes', label: 'Sizes', kind: 'line' },
    { name: 'repeats', label: 'Times', kind: 'count' },
  ],
  question: (sizes) => (api) => api.raceSets(sizes),
};

export const STACK_RACE: Course = {
  id: 'stack-race',
  description: 'Each round pushes on a new stack, reads by index, then pops. Each count of reads is a race of its own.',
  defaults: STACK_RACE_DEFAULTS,
  fields: [
    { name: 'rounds', label: 'Rounds', kind: 'count' },
    { name: 'pushes', label: 'Pushes', kind: 'count' },
    { name: 'pops', label: 'Pops', kind: 'count' },
    { name: 'reads', label: 'Reads', kind: 'line' },
  ],
  question: (sizes) => (api) => api.raceStacks(sizes),
};
