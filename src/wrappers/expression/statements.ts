import { InputError, type Offer } from '../../core/errors.ts';
import { NAMED_NUMBERS } from '../../core/expression/functions.ts';
import { parseLisp } from '../../core/expression/lisp.ts';
import { type Notation, parse } from '../../core/expression/parse.ts';
import { type Expression, postorder } from '../../core/expression/syntax.ts';
import { shortened } from '../../core/text.ts';
import { FORMAT_SETTING } from '../../protocol/settings.ts';

/** A text as it was read. Each other way to read it is tried only where the plain way fails. */
export interface Statements {
  readonly statements: Expression[];
  /** Whether the text has its operators between their operands. */
  readonly isInfix?: boolean;
  readonly notices: readonly string[];
  readonly alternatives?: readonly Offer[];
}

/** A longer text is not read a second time just to make an offer. */
const LONGEST_RETRIED = 100_000;
const LISP = /^\s*\(\s*[^\s()]+\s/;

function attempt<Result>(read: () => Result): Result | InputError {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

export function readStatements(text: string, notation: Notation, variables: ReadonlyMap<string, string>): Statements {
  const read = attempt(() => (notation === 'infix' ? readInfix(text, variables) : readPolish(text, notation)));
  if (text.length > LONGEST_RETRIED) {
    if (read instanceof InputError) throw read;
    return read;
  }
  if (!(read instanceof InputError)) {
    // `+ a b` and `(- a b)` are infix too, with a sign and an implied product.
    const isDoubtful = notation === 'infix' && /^[\s(]*(?:\+|-\s*[\w.]+\s+[\w(])/.test(text);
    return { ...read, alternatives: isDoubtful ? offersFor(text, ['prefix']) : [] };
  }
  const lisp = notation === 'infix' && /^\s*\(\s*[-+*/^<>=]+\s/.test(text) ? attempt(() => parseLisp(text)) : read;
  if (!(lisp instanceof InputError))
    return { statements: lisp, notices: ['This is no infix, so it is read as prefix with brackets, as in Lisp'] };
  const others = (['postfix', 'prefix', 'infix'] as const).filter((other) => other !== notation);
  throw new InputError(read.message, read.place, offersFor(text, others)[0]);
}

function offersFor(text: string, notations: readonly Notation[]): Offer[] {
  const reads = (notation: Notation): boolean => {
    const read = attempt(() => (notation === 'infix' ? parse(text) : readPolish(text, notation).statements));
    return !(read instanceof InputError) && read.some(({ children }) => children.length > 0);
  };
  return notations.filter(reads).map((value) => ({ title: `Read as ${value}`, setting: FORMAT_SETTING, value }));
}

/** `x(y + 1)` is a product, but `fib(5)` and `f(x)` are calls, unless the name has a value. */
function readInfix(text: string, variables: ReadonlyMap<string, string>): Statements {
  let assigned: Set<string> | undefined;
  const called = new Set<string>();
  const isCalled = (name: string): boolean => {
    assigned ??= new Set(
      Array.from(
        text.matchAll(/^[ \t]*(?:set[ \t]+([^\s=]+)|([^\s=]+)[ \t]*=(?!=))/gim),
        (found) => found[1] ?? found[2],
      ),
    );
    const isValue = variables.has(name) || NAMED_NUMBERS.has(name) || assigned.has(name);
    if (isValue || !/^(?:[fgh]|\p{L}{2}.*)$/u.test(name)) return false;
    called.add(name);
    return true;
  };
  const statements = parse(text, 'infix', { isCalled });
  const calls = Array.from(called, (name) => shortened(name)).map(
    (name) => `${name} is no known function, so its call is drawn but has no value. For a product, write ${name} * (…)`,
  );
  return { statements, isInfix: true, notices: calls.slice(0, 3) };
}

function readPolish(text: string, notation: 'prefix' | 'postfix'): Statements {
  const plain = attempt(() => parse(text, notation));
  if (!(plain instanceof InputError)) return { statements: plain, notices: [] };
  if (notation === 'prefix' && LISP.test(text)) return { statements: parseLisp(text), notices: [] };
  // Where spaces part the operands, `12` is surely a number.
  const singles = /\S[ \t,]+\S/.test(text) ? 'letters' : 'digits';
  const tight = attempt(() => parse(text, notation, { singles }));
  if (tight instanceof InputError) throw plain;
  const hasDigits = singles === 'digits' && tight.some((root) => postorder(root).some(({ kind }) => kind === 'number'));
  return {
    statements: tight,
    notices: [`Each ${hasDigits ? 'character' : 'letter'} is read as an operand of its own`],
  };
}
