import { InputError } from '../../../core/errors.ts';
import { fieldName } from '../../../core/field-roles.ts';
import { shortened } from '../../../core/text.ts';
import { type Outline, type Routine, Undecided } from './guest.ts';
import { takesKey, type Verb } from './moves.ts';

// What names suggest. They only say what to try first: a routine is used once its calls have done what it is named for.

const around = (stems: string): RegExp =>
  new RegExp(
    `^(?:bst|avl|rbt?|b?tree|(?:min|max)?heap)*(?:${stems})(?:a|new)?(?:node|key|val|value|item|elem|element|data|entry)?` +
      '((?:in|into|to|from)?(?:bst|avl|rbt?|b?tree|(?:min|max)?heap)*)(rec\\w*|iter\\w*|helper|util|aux|impl)?$',
  );
const end = (word: string): string => `(?:find|get)?${word}(?:imum)?(?:value)?`;

/** The likeliest come first. */
const NAMES: Readonly<Record<Verb, readonly RegExp[]>> = {
  insert: ['insert', 'add|put|push|enqueue|offer', 'set|setitem|append'].map(around),
  delete: ['delete|remove', 'erase|discard|del|deletion', 'delitem'].map(around),
  extract: [
    '(?:extract|pop|poll|dequeue)(?:min|max|top|root)?(?:imum)?|(?:del|delete|remove)(?:min|max|top|root)(?:imum)?',
    'delete|remove',
  ].map(around),
  search: ['search|find|contains|has|lookup', 'get|exists?|includes|ispresent|member|getitem'].map(around),
  min: [around(`${end('min')}|(?:find|get)?smallest`)],
  max: [around(`${end('max')}|(?:find|get)?largest`)],
  peek: ['peek(?:min|max)?|top', `${end('(?:min|max)')}`].map(around),
};

const TITLES: Readonly<Record<string, RegExp>> = {
  avl: /avl/i,
  'red-black': /red_?black|(?<![a-z])rb|RB|llrb/i,
  heap: /heap|priority|pq/i,
  'b-tree': /^b_?tree/i,
  bst: /bst|search/i,
};

/** The built-in checks, with first the one that the program's own names suggest. */
export function likelyChecks({ classes, routines }: Outline): string[] {
  const names = [...classes, ...routines.filter(({ owner }) => !owner)].map(({ name }) => name);
  const named = Object.keys(TITLES).filter((check) => names.some((name) => TITLES[check].test(name)));
  // A class called BTree is as often a binary tree.
  return [...new Set([...named.filter((check) => check !== 'b-tree'), 'bst', 'heap', 'b-tree'])];
}

export const fullName = ({ owner, name }: Routine): string => (owner ? `${owner}.${name}` : name);

export type Naming = Readonly<Partial<Record<Verb, string>>>;

/** Reads the setting `use`: "insert=grow, delete=Tree.prune". */
export function namingOf(text: string): Naming {
  const parts = text
    .replace(/\s*[=:]\s*/g, '=')
    .split(/[\s,;]+/)
    .filter(Boolean);
  return Object.fromEntries(
    parts.map((part) => {
      const [, given = '', name] = /^(\w+)=(.+?)(?:\(\))?$/.exec(part) ?? [];
      const verb = { push: 'insert', pop: 'extract' }[given] ?? given;
      if (Object.hasOwn(NAMES, verb)) return [verb, name];
      const verbs = Object.keys(NAMES).join(', ');
      throw new InputError(`"${shortened(part)}" names no call. Write it as insert=NAME, with one of ${verbs}`);
    }),
  );
}

export const isHelper = ({ name }: Routine): boolean => /^_(?!_\w+__$)|(?:helper|util|aux|impl|rec\w*)$/i.test(name);

/** The routines that might be the program's way to do something, the likeliest first. */
export function routinesFor(verb: Verb, { classes, routines }: Outline, check: string, naming: Naming): Routine[] {
  const wanted = naming[verb];
  if (wanted === 'none') return [];
  const nameRank = (routine: Routine): number =>
    wanted
      ? [routine.name, fullName(routine)].indexOf(wanted)
      : NAMES[verb].findIndex((pattern) => pattern.test(fieldName(routine.name)));
  const ranksOf = (routine: Routine): number[] => {
    const { owner = '' } = routine;
    const at = classes.findIndex(({ name }) => name === owner);
    const isOtherKind = Object.entries(TITLES).some(
      ([other, title]) => other !== check && title.test(fullName(routine)),
    );
    return [
      Number(/node|stack|^queue|list/i.test(owner)),
      TITLES[check]?.test(fullName(routine)) ? 0 : isOtherKind ? 2 : 1,
      Number(classes[at]?.isBase ?? false),
      Number(isHelper(routine)),
      // A function beside a class is usually its helper, and so is a method that takes the root.
      Number(!owner),
      Number(routine.required > Number(takesKey(verb))),
      nameRank(routine),
      routine.name.length,
      -at,
    ];
  };
  const fits = (routine: Routine): boolean =>
    nameRank(routine) >= 0 && (!takesKey(verb) || routine.parameters.length > 0);
  const ranked = routines.filter(fits).map((routine) => ({ routine, ranks: ranksOf(routine) }));
  if (wanted && ranked.length === 0)
    throw new Undecided(`The program has no function or method “${shortened(wanted)}” to ${verb} with.`);
  ranked.sort((a, b) => a.ranks.reduce((order, rank, at) => order || rank - b.ranks[at], 0));
  return ranked.map(({ routine }) => routine);
}
