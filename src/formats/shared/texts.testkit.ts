/** What a format's folder gives to the tests that walk the registry, and to the benchmark. */
export interface Examples {
  /** Texts that must be detected as the format, each with its tree or with a pattern for that. */
  readonly detected: readonly (readonly [text: string, shape: string | RegExp])[];
  /** Texts that must be reported as broken in the format, some with a pattern for the cause. */
  readonly broken?: readonly (readonly [text: string, cause?: RegExp])[];
  /** Texts that another format wins, and for which this one must be offered too. */
  readonly offered?: readonly string[];
  /** Texts that must be detected as the format when they come from a file with this extension. */
  readonly files?: readonly (readonly [text: string, extension: string])[];
  /** Texts that must be refused, each with the words that name the limit. */
  readonly overLimit?: readonly (readonly [text: () => string, limit: string])[];
  /** Writes a chain of this depth, for a format that has no limit on nesting. */
  deep?(depth: number): string;
  /** Writes a shallow tree of about this many nodes, for the benchmark. */
  large(count: number): string;
}

export const lines = (...each: string[]): string => each.join('\n');

export const times = (count: number, item: (at: number) => string, between: string = '\n'): string =>
  Array.from({ length: count }, (_, at) => item(at)).join(between);
/** Names are short, so that millions fit the limit on bytes. */
export const name = (at: number): string => `a${at.toString(36)}`;
export const numbers = (count: number): string => times(count, String, ',');
export const calls = (count: number): string => times(count / 4, (at) => `${name(at)}(${at % 10});`);
export const jsonRecords = (count: number): string => `[${times(count / 2, (at) => `{"a":${at % 10}}`, ',')}]`;
export const starEdges = (count: number): string => times(count, (at) => `r ${name(at)}`);

/** One item for each edge of a chain of this depth. */
export const steps = (depth: number, item: (at: number) => string): string[] =>
  Array.from({ length: depth - 1 }, (_, at) => item(at));
