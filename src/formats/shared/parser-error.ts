import { InputError, messageOf } from '../../core/errors.ts';
import { LIMITS } from '../../core/limits.ts';
import { errorAt } from '../../core/places.ts';
import { withCommas } from '../../core/text.ts';

/** How engines report a full call stack. */
const OVERFLOW = /call stack|too much recursion/i;

export function tooDeep(): InputError {
  return new InputError(`The text is nested too deeply: the limit is about ${withCommas(LIMITS.nesting)} levels`);
}

/** Turns what a library's recursive parser threw into a message. No number of levels tells when a call stack is full. */
export function parserError(thrown: unknown, text: string, at: number): InputError {
  if (thrown instanceof InputError) return thrown;
  const message = messageOf(thrown);
  if (OVERFLOW.test(message))
    return new InputError("The text is nested too deeply: the limit is what the parser's call stack holds");
  const cause = message.split('\n')[0].replace(/ \((?:\d+:\d+|line \d+, column \d+)\)$/, '');
  return errorAt(cause, text, at);
}

/** The offset that acorn and parse-xml put on their errors. */
export function offsetOf(thrown: unknown): number {
  return thrown instanceof Error && 'pos' in thrown ? Number(thrown.pos) : 0;
}
