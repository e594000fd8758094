import { InputError } from '../../core/errors.ts';
import {
  EMPTY,
  type Grammar,
  type GrammarSymbol,
  ruleText,
  sortedTerminals,
  spelled,
} from '../../core/grammar/grammar.ts';
import { type Addition, firstOfString, firstSets, followSets } from '../../core/grammar/sets.ts';
import { symbolsIn } from '../../core/grammar/words.ts';
import { shortened } from '../../core/text.ts';
import type { Table } from '../../protocol/table.ts';
import { tableOf } from '../shared/stage.ts';
import type { GrammarNode } from './node.ts';
import type { Answer, Parsing } from './view.ts';

type SetName = 'FIRST' | 'FOLLOW';

const labelOf = (member: GrammarSymbol | undefined): string => member?.label ?? EMPTY;

function sorted(members: readonly (GrammarSymbol | undefined)[], grammar: Grammar): (GrammarSymbol | undefined)[] {
  const terminals = sortedTerminals(
    members.filter((member) => member !== undefined),
    grammar,
  );
  return members.includes(undefined) ? [...terminals, undefined] : terminals;
}

export function setText(members: readonly (GrammarSymbol | undefined)[], grammar: Grammar): string {
  return `{${sorted(members, grammar).map(labelOf).join(', ')}}`;
}

export function reasonOf(which: SetName, { name, member, rule, through }: Addition): string {
  if (!rule) return `${name.label} is the start symbol`;
  const by = ruleText(rule);
  if (!member) return rule.body.length > 0 ? `${by}, all of which can be empty` : by;
  if (!through) return `${by}, from FOLLOW(${rule.head.label})`;
  if (!through.isTerminal) return `${by}, from FIRST(${through.label})`;
  return which === 'FIRST' ? by : `${by}, where it comes after ${name.label}`;
}

/** `first` and `follow`: of one name, of a string of symbols, or of every name. */
export function setsOf({ grammar, view }: Parsing, which: SetName, argument: string): Answer {
  const asked = argument.trim() === '' ? undefined : symbolsAsked(grammar, argument.trim());
  const first = firstSets(grammar);
  if (asked && (asked.length !== 1 || asked[0].isTerminal)) {
    if (which === 'FOLLOW')
      throw new InputError(
        `FOLLOW is of one name, such as ${grammar.start.label}, and "${shortened(argument)}" is none`,
      );
    const { terminals, isNullable } = firstOfString(asked, first);
    return {
      result: `FIRST(${spelled(asked)}): ${setText([...terminals, ...(isNullable ? [undefined] : [])], grammar)}`,
    };
  }
  const sets = which === 'FIRST' ? first : followSets(grammar, first);
  const names = asked ?? grammar.names.filter(({ isGroup }) => !isGroup);
  const additions = sets.additions.filter(({ name }) => names.includes(name));
  const order = new Map(additions.map((addition, at) => [addition, at]));
  const foundBy = (name: GrammarSymbol, count: number): Addition[] =>
    sorted([...sets.of(name).keys()], grammar)
      .map((member) => sets.of(name).get(member) as Addition)
      .filter((addition) => (order.get(addition) as number) < count);
  const textBy = (name: GrammarSymbol, count: number): string =>
    setText(
      foundBy(name, count).map(({ member }) => member),
      grammar,
    );

  const tableAt = (count: number, newest: Addition | undefined): Table<GrammarNode> => {
    if (asked) {
      const found = foundBy(asked[0], count);
      const current = newest && found.indexOf(newest);
      return tableOf(
        { title: `${which}(${asked[0].label})`, columns: ['Member', 'Rule'], current },
        found,
        (addition) => ({
          cells: [{ text: labelOf(addition.member) }, { text: reasonOf(which, addition) }],
        }),
      );
    }
    return tableOf(
      { title: `${which} sets`, columns: [which], current: newest && names.indexOf(newest.name) },
      names,
      (name) => {
        const reasons = foundBy(name, count).map(
          (addition) => `${labelOf(addition.member)}: ${reasonOf(which, addition)}`,
        );
        return { name: name.label, cells: [{ text: textBy(name, count), note: reasons.join('\n') || undefined }] };
      },
    );
  };
  return {
    result: names.map((name) => `${which}(${name.label}): ${textBy(name, Infinity)}`).join('; '),
    script: {
      length: additions.length + 2,
      at(index) {
        const newest: Addition | undefined = additions[index - 1];
        const sentence = newest
          ? `${labelOf(newest.member)} joins ${which}(${newest.name.label}): ${reasonOf(which, newest)}`
          : index === 0
            ? 'Begin with nothing, and go over the rules again and again'
            : 'No rule adds anything more';
        return { step: { sentence }, view: { ...view, tables: [tableAt(index, newest)] } };
      },
    },
  };
}

/** It may be written as in `first(E)`. */
export function symbolsAsked(grammar: Grammar, argument: string): GrammarSymbol[] {
  const inner = /^\((.+)\)$/.exec(argument)?.[1];
  const bare = inner === undefined ? undefined : symbolsIn(grammar, inner);
  const { symbols, stray } = bare?.symbols.length === 1 && !bare.stray ? bare : symbolsIn(grammar, argument);
  if (stray === undefined) return symbols;
  if (bare && !bare.stray) return bare.symbols;
  const names = shortened(spelled(grammar.names.filter(({ isGroup }) => !isGroup)), 200);
  throw new InputError(`The grammar has no symbol "${shortened(stray)}". Its names are ${names}`);
}
