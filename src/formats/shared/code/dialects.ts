import { type ParserPlugin, parse } from '@babel/parser';
import { checkParsedSize } from '../../../core/limits.ts';
import type { Parsed } from '../../../protocol/format.ts';
import { offsetOf, parserError } from '../parser-error.ts';
import { type SyntaxNode, syntaxTreeOf } from './estree.ts';

export type Dialect = 'javascript' | 'typescript' | 'jsx' | 'tsx';

const PLUGINS: Readonly<Record<Dialect, readonly ParserPlugin[]>> = {
  javascript: [],
  typescript: ['typescript'],
  jsx: ['jsx'],
  tsx: ['typescript', 'jsx'],
};

/** The ESTree syntax tree, with Babel's nodes for types and tags. */
export function readDialect(text: string, dialect: Dialect): Parsed {
  checkParsedSize(text, 'TypeScript and JSX');
  let program: unknown;
  try {
    const file = parse(text, {
      sourceType: 'unambiguous',
      allowReturnOutsideFunction: true,
      allowUndeclaredExports: true,
      attachComment: false,
      errorRecovery: true,
      plugins: [
        ['estree', { classFeatures: true }],
        /\bexport\s+(?:default\s+)?@/.test(text) ? 'decorators' : 'decorators-legacy',
        'decoratorAutoAccessors',
        ...PLUGINS[dialect],
      ],
    });
    // In a declaration file, a `const` has no value.
    const fault = file.errors?.find(({ reasonCode }) => reasonCode !== 'DeclarationMissingInitializer');
    if (fault) throw fault;
    ({ program } = file);
  } catch (error) {
    throw parserError(error, text, offsetOf(error));
  }
  return syntaxTreeOf(program as SyntaxNode, text);
}
