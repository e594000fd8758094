import { type Node, type Options, Parser } from 'acorn';
import { checkNodeCount, LIMITS } from '../../core/limits.ts';
import { offsetOf, parserError, tooDeep } from '../shared/parser-error.ts';

// Acorn takes a dozen calls for each bracket, so a worker's stack holds only a few hundred. An expression or a
// statement that lies too deep is therefore set aside and parsed from an empty stack; the parse around it then runs
// again, and takes the result as given.

/** Roughly how much stack one level of each rule takes, and how much one run may use. */
const COSTS = { parseMaybeAssign: 4, parseStatement: 1 };
const STACK_PER_RUN = 400;
/** A nested callback, the dearest kind of level, costs nine. */
const MOST_RUNS = (10 * LIMITS.nesting) / STACK_PER_RUN;

/** The fields of acorn's parser that say where its tokenizer stands. */
const POSITION = ['pos', 'type', 'value', 'start', 'end', 'lastTokStart', 'lastTokEnd', 'exprAllowed', 'containsEsc'];

type Rule = keyof typeof COSTS;

/** What acorn offers to its plug-ins, but leaves out of its types. */
interface Internals extends Parser {
  start: number;
  context: unknown[];
  scopeStack: { var: string[]; lexical: string[]; functions: string[] }[];
  labels: unknown[];
  privateNameStack: unknown[];
  parseMaybeAssign(...given: unknown[]): Node;
  parseStatement(...given: unknown[]): Node;
}
const PluginBase = Parser as unknown as new (options: Options, input: string) => Internals;

interface Call {
  readonly parser: ShallowParser;
  readonly rule: Rule;
  readonly given: unknown[];
}

class SetAside extends Error {
  readonly call: Call;

  constructor(call: Call) {
    super();
    this.call = call;
  }
}

class ShallowParser extends PluginBase {
  stackUsed = 0;
  /** By offset, the calls that are done, each with the parser as it stood afterwards. */
  readonly finished = new Map<number, Call & { readonly node: Node }>();

  override parseMaybeAssign(...given: unknown[]): Node {
    return this.descend('parseMaybeAssign', given);
  }

  override parseStatement(...given: unknown[]): Node {
    return this.descend('parseStatement', given);
  }

  /** Acorn's own handler compiles a pattern while the stack is still full, which aborts Node 20. */
  catchStackOverflow(parse: () => Node): Node {
    return parse();
  }

  descend(rule: Rule, given: unknown[]): Node {
    const done = this.finished.get(this.start);
    if (done?.rule === rule) {
      for (const field of POSITION) Reflect.set(this, field, Reflect.get(done.parser, field));
      this.context = [...done.parser.context];
      // This argument of an expression collects what is valid only if it turns out to be a pattern.
      if (given[1] instanceof Object) Object.assign(given[1], done.given[1]);
      return done.node;
    }
    this.stackUsed += COSTS[rule];
    if (this.stackUsed > STACK_PER_RUN) throw new SetAside({ parser: this, rule, given });
    const node = super[rule](...given);
    this.stackUsed -= COSTS[rule];
    return node;
  }

  copy(): ShallowParser {
    return copyOf<ShallowParser>(this, {
      stackUsed: 0,
      context: [...this.context],
      scopeStack: this.scopeStack.map((scope) =>
        copyOf(scope, { var: [...scope.var], lexical: [...scope.lexical], functions: [...scope.functions] }),
      ),
      labels: [...this.labels],
      privateNameStack: [...this.privateNameStack],
    });
  }
}

function copyOf<Original extends object>(original: Original, changes: Partial<Original>): Original {
  return Object.assign(Object.create(Object.getPrototypeOf(original)), original, changes);
}

/** A snippet may be a module or a sloppy script. The attempt that got further gives the error. */
export function parseJavaScript(text: string): Node {
  let furthest: unknown;
  for (const sourceType of ['module', 'script'] as const) {
    let tokens = 0;
    // A node takes about two tokens, so this stops the parser before it fills the memory.
    const onToken = () => checkNodeCount(++tokens / 2);
    try {
      return parseInRuns(text, { ecmaVersion: 'latest', sourceType, allowReturnOutsideFunction: true, onToken });
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw parserError(error, text, 0);
      if (offsetOf(error) >= offsetOf(furthest)) furthest = error;
    }
  }
  throw parserError(furthest, text, offsetOf(furthest));
}

function parseInRuns(text: string, options: Options): Node {
  const { finished } = new ShallowParser(options, '');
  const waiting: Call[] = [];
  while (waiting.length <= MOST_RUNS) {
    const inner = waiting.at(-1);
    try {
      if (!inner) return Object.assign(new ShallowParser(options, text), { finished }).parse();
      const parser = inner.parser.copy();
      finished.set(inner.parser.start, { ...inner, parser, node: parser[inner.rule](...inner.given) });
      waiting.pop();
    } catch (error) {
      if (!(error instanceof SetAside)) throw error;
      waiting.push(error.call);
    }
  }
  throw tooDeep();
}
