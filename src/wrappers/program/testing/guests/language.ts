import type { Program } from '../../../../protocol/program.ts';
import type { Sources } from '../../sources/sources.ts';
import type { Round } from '../guest.ts';
import type { TopStatement } from './demo.ts';

/** A round whose statements are spelled out, each only once. The sequences name them by index. */
export interface Order extends Omit<Round, 'sequences'> {
  readonly statements: readonly string[];
  readonly sequences: readonly (readonly number[])[];
}

/** What differs between the languages that run in the sandbox. */
export interface ScriptLanguage {
  readonly interpreter: Program['interpreter'];
  readonly words: { readonly nothing: string; readonly make: string; readonly end: string };
  lambda(parameters: string, result: string): string;
  topStatements(sources: Sources): TopStatement[][];
  /** The line that must come before these variables are set. */
  declare(variables: readonly string[]): string;
  /** Gives the script for an order, or without one for the outline. They are run in turn, in one interpreter. */
  scripts(sources: Sources, variables: readonly string[], defined: ReadonlySet<string>): (order?: Order) => string;
}
