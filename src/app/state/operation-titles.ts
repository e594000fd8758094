import type { TypeState } from './model.ts';

/** An operation with no argument goes by its title, as on its button. */
export function titled(operations: readonly string[], { description }: TypeState): string {
  const titleOf = (word: string): string =>
    description?.operations?.find(({ name }) => name === word.toLowerCase())?.title ?? word;
  return operations.join('; ').replace(/(?<=^|; ?)[\w-]+(?=;|$)/g, titleOf);
}
