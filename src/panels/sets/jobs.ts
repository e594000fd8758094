import { itemsOf } from '../../core/collections/sequences.ts';
import type { ItemSet } from '../../core/collections/sets.ts';
import { formatBrief, formatSource } from '../../core/expression/format.ts';
import type { Value } from '../../core/expression/values.ts';
import type { Example } from '../shared/fields/example.ts';
import { chosen, namedTextsOf } from '../shared/fields/stored.ts';
import { type Answer, Notes, required } from '../shared/reading/notes.ts';
import { printed, readExpression, readSequence } from '../shared/reading/read.ts';
import { readVariables } from '../shared/reading/variables.ts';
import { type Habits, habitsAcross } from '../shared/reading/words.ts';
import { type Drawing, expressionDrawing } from '../shared/results/drawing.ts';
import { Tracer, type TraceView } from '../shared/results/tracer.ts';
import { SET_CLASSES } from './classes.ts';
import { SET_KINDS, type SetsFields } from './fields.ts';
import { type VennView, vennOf } from './venn.ts';

export { raceSets } from './race.ts';

export interface SetsResult {
  readonly printed: string | undefined;
  readonly venn: VennView | undefined;
  readonly trace: TraceView;
  readonly examples: readonly Example[];
}

type Sets = Map<string, ItemSet<Value>>;

function habitsIn({ sets }: SetsFields): Habits {
  return habitsAcross(namedTextsOf(sets).map(({ text }) => text));
}

function readSets(fields: SetsFields, notes: Notes, habits: Habits): Sets | undefined {
  const SetClass = SET_CLASSES[chosen(SET_KINDS, fields.implementation)];
  return readVariables(
    fields.sets,
    notes,
    (text, readAs, above) => readSequence(text, readAs, above, habits),
    (items) => new SetClass<Value>(itemsOf(items)),
  );
}

function examplesFor(sets: Sets): Example[] {
  if (sets.size === 0) return [];
  const names = [...sets.keys()];
  const [first, second = first] = names;
  const [item = 1n] = sets.get(first) ?? [];
  const member = formatBrief(item).length > 12 ? '1' : formatSource(item);
  return [
    ...['&', '|', '-'].map((operator) => ({ expression: `${first} ${operator} ${second}` })),
    { expression: `${member} in ${second}` },
    ...['intersect', 'union'].map((title) => ({ title, expression: `${title}(${names.join(', ')})` })),
  ];
}

export function answerSets(fields: SetsFields): Answer<SetsResult> {
  const notes = new Notes();
  const habits = habitsIn(fields);
  const sets = readSets(fields, notes, habits);
  if (!sets) return { notes };
  const tracer = new Tracer();
  for (const [name, set] of sets) tracer.standIn(set, name);
  const outcome = readExpression(fields, sets, notes, tracer.evaluate, habits);
  return {
    notes,
    result: {
      printed: outcome && printed(outcome.value),
      venn: vennOf(sets, outcome),
      trace: tracer.view(),
      examples: examplesFor(sets),
    },
  };
}

export function setsTree(fields: SetsFields): Drawing {
  const habits = habitsIn(fields);
  const sets = required((notes) => readSets(fields, notes, habits));
  return expressionDrawing(fields, sets, habits);
}
