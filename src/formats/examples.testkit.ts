import type { Examples } from './shared/texts.testkit.ts';

const BY_PATH = import.meta.glob<Examples>('./*/examples.testkit.ts', { eager: true, import: 'examples' });

/** The examples of each format, by its id, which is also the name of its folder. */
export const EXAMPLES: Readonly<Record<string, Examples>> = Object.fromEntries(
  Object.entries(BY_PATH).map(([path, examples]) => [path.split('/')[1], examples]),
);
