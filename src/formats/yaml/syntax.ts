import { Composer, CST, Lexer, type ParsedNode, Parser } from 'yaml';
import { InputError } from '../../core/errors.ts';
import { LIMITS } from '../../core/limits.ts';
import { withCommas } from '../../core/text.ts';
import { parserError, tooDeep } from '../shared/parser-error.ts';

type Collection = CST.BlockMap | CST.BlockSequence | CST.FlowCollection;

/** The library composes by recursion, and a worker's stack holds about 400 levels of it. */
const LEVELS_PER_PART = 100;
/** The parser's stack also holds the document and a scalar. */
const DEEPEST_STACK = LIMITS.nesting + 10;

export interface YamlSyntax {
  readonly documents: readonly ParsedNode[];
  /** A deep collection is composed as an empty stand-in. This gives the real one, or else the node itself. */
  whole(node: ParsedNode): ParsedNode;
}

export function composeYaml(text: string): YamlSyntax {
  const tokens = tokensOf(text);
  const parts = detachDeep(tokens);
  return {
    documents: compose(tokens, text),
    whole(node) {
      const value = node.srcToken && parts.get(node.srcToken);
      if (!value) return node;
      const [part] = compose([{ type: 'document', offset: value.offset, start: [], value }], text);
      part.anchor = node.anchor;
      return part;
    },
  };
}

/** The parser closes each level of a dedent with a tail call to its `step`. Here those calls become a loop. */
function loopingParser(): Parser {
  const parser = new Parser();
  const step: () => Generator<CST.Token> = Reflect.get(parser, 'step');
  let owed = 0;
  Reflect.set(parser, 'step', function* () {
    if (++owed > 1) return;
    for (; owed > 0; owed--) yield* step.call(parser);
  });
  return parser;
}

/** The lexer alone keeps nothing, and is several times quicker than the parser. It makes up to two tokens of a character. */
function checkLength(text: string): void {
  if (2 * text.length <= LIMITS.yamlTokens) return;
  let count = 0;
  for (const _ of new Lexer().lex(text)) {
    if (++count > LIMITS.yamlTokens)
      throw new InputError(`The text is too long: the limit is ${withCommas(LIMITS.yamlTokens)} tokens. Use JSON`);
  }
}

function tokensOf(text: string): CST.Token[] {
  const parser = loopingParser();
  const tokens: CST.Token[] = [];
  try {
    checkLength(text);
    for (const lexeme of new Lexer().lex(text)) {
      for (const token of parser.next(lexeme)) tokens.push(token);
      if (parser.stack.length > DEEPEST_STACK) throw tooDeep();
    }
    return tokens.concat([...parser.end()]);
  } catch (error) {
    throw parserError(error, text, parser.offset);
  }
}

/** Cuts the tokens into shallow parts. Returns the collections cut off, by their stand-ins. */
function detachDeep(tokens: readonly CST.Token[]): Map<CST.Token, Collection> {
  const parts = new Map<CST.Token, Collection>();
  const pending: [Collection, number][] = [];
  for (const token of tokens) {
    if (token.type === 'document' && CST.isCollection(token.value)) pending.push([token.value, 1]);
  }
  for (const [{ items }, depth] of pending) {
    for (const item of items) {
      for (const role of ['key', 'value'] as const) {
        const inner = item[role];
        if (!CST.isCollection(inner)) continue;
        pending.push([inner, depth + 1]);
        if (depth % LEVELS_PER_PART > 0) continue;
        const standIn = { ...inner, items: [] };
        parts.set(standIn, inner);
        Object.assign(item, { [role]: standIn });
      }
    }
  }
  return parts;
}

function compose(tokens: readonly CST.Token[], text: string): ParsedNode[] {
  // The failsafe schema keeps each scalar as written, and the check for repeated keys is quadratic.
  // Strict mode measures a key from the end of the value before it, which a stand-in misplaces.
  const composer = new Composer({ schema: 'failsafe', uniqueKeys: false, strict: false, keepSourceTokens: true });
  return Array.from(composer.compose(tokens, true)).flatMap(({ contents, errors: [error] }) => {
    if (error) throw parserError(error, text, error.pos[0]);
    return contents ? [contents] : [];
  });
}
