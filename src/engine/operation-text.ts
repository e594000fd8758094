import { InputError } from '../core/errors.ts';
import { LIMITS } from '../core/limits.ts';
import { shortened } from '../core/text.ts';
import type { OperationSpec } from '../protocol/tree-type.ts';
import { type Operation, specNamed, verbOf } from './verbs.ts';

/** A quote holds a semicolon only where it begins a word and is closed at the end of one. */
const STATEMENT = /(?:[^;\n\r"']+|(?<=^|[\s,=[(])(?:"(?:\\.|[^"\\\n])*"|'[^'\n]*')(?=$|[\s,;=\])])|["'])+/g;

const VERB_AND_NUMBER = /^ ?([a-z]+) (\d+)$/;

/** A word of an argument, with any "and" or "then" that leads up to it. */
const WORD = /((?:(?:and|then)\s+)*)("(?:\\.|[^"\\])*"|[^\s,]+)/gi;

/**
 * Where a second operation begins in an argument, as in `insert 5, delete 30`. After a word, the name of an operation
 * may be one more key, unless it has an argument of its own. A quoted name is always a key.
 */
function secondVerbIn(
  { spec, argument }: Operation,
  offered: readonly OperationSpec[],
): { end: number; start: number } | undefined {
  if (!/[a-z]/i.test(argument)) return undefined;
  let isAfterWord = false;
  for (const { 1: lead, 2: word, index } of argument.matchAll(WORD)) {
    const start = index + lead.length;
    const verb =
      start > 0 && /^[a-z][\w-]*(?:\(|$)/i.test(word) ? verbOf(argument.slice(start, start + 200), offered) : undefined;
    const isJoined = lead !== '' || /,\s*$/.test(argument.slice(Math.max(0, index - 9), index));
    // Only in a list of keys does a mere space part two operations.
    if (verb && (isJoined || (spec.hasButton && (!isAfterWord || verb.spec.hasButton)))) {
      const hasArgument = verb.spec.argument !== undefined && /^[^,]/.test(verb.argument);
      if (!isAfterWord || hasArgument) return { end: index, start };
    }
    isAfterWord ||= !/^[[(]?[-−+]?\.?\d|\)$/.test(word);
  }
  return undefined;
}

/** Reads "insert 5; delete 2". */
export function readOperations(text: string, offered: readonly OperationSpec[]): Operation[] {
  const operations: Operation[] = [];
  for (const statement of text.match(STATEMENT) ?? []) {
    // A long script is nearly all of this form, which needs none of the care below.
    const plain = VERB_AND_NUMBER.exec(statement);
    const named = plain && specNamed(plain[1], offered);
    if (plain && named?.argument) {
      operations.push({ spec: named, argument: plain[2] });
      continue;
    }
    for (let rest = statement.trim(); rest !== ''; ) {
      const first = verbOf(rest, offered) ?? refuse(rest, offered);
      const { spec, argument: following } = first;
      const second = secondVerbIn(first, offered);
      const written = second ? following.slice(0, second.end).replace(/[\s,]+$/, '') : following;
      // Only the brackets of a call touch its name.
      const isCall = /^[\w-]+\(/.test(rest) && /^\([^()]*\)$/.test(written);
      // A list reads its own brackets, which in a treap make `insert(13, 2)` one pair.
      const argument = isCall && !(spec.isOfList && written.includes(',')) ? written.slice(1, -1).trim() : written;
      if (spec.argument === undefined && argument !== '')
        throw new InputError(`"${spec.name}" takes nothing after it, but "${shortened(argument)}" follows`);
      operations.push({ spec, argument });
      rest = second ? following.slice(second.start) : '';
    }
  }
  return joinLongRuns(operations);
}

/** A number or a word, which reads the same in any list. */
const LONE_KEY = /^(?:-?\d+(?:\.\d+)?|(?!and$)[a-z]\w*)$/i;

/** A type can take a long list far more quickly than its items one by one, which for sorted keys may be quadratic. */
function joinLongRuns(operations: readonly Operation[]): Operation[] {
  const joined: Operation[] = [];
  for (let start = 0, end = 0; start < operations.length; start = end) {
    const { spec } = operations[start];
    while (spec.isOfList && operations[end]?.spec === spec && LONE_KEY.test(operations[end].argument)) end += 1;
    end = Math.max(end, start + 1);
    const run = operations.slice(start, end);
    if (run.length <= LIMITS.replayKeys) joined.push(...run);
    else joined.push({ spec, argument: run.map(({ argument }) => argument).join(' ') });
  }
  return joined;
}

function refuse(statement: string, offered: readonly OperationSpec[]): never {
  const known = offered.length > 0 ? offered.map((spec) => spec.name).join(', ') : 'none';
  throw new InputError(`Unknown operation "${shortened(statement.split(/\s/)[0])}". This tree type has: ${known}`);
}
