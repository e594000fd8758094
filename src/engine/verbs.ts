import type { OperationSpec } from '../protocol/tree-type.ts';

export interface Operation {
  readonly spec: OperationSpec;
  readonly argument: string;
}

/** Letter case, hyphens and spaces are free: "Rotate left" is `rotate-left`, and "in-order" is `inorder`. So are brackets: "LL(1)" is `ll1`. */
function squeezed(name: string): string {
  return name.toLowerCase().replace(/[-_\s()]/g, '');
}

const SPECS_BY_NAME = new WeakMap<readonly OperationSpec[], Map<string, OperationSpec>>();

/** A script may hold 100,000 operations, so the names on offer are squeezed only once. */
export function specNamed(name: string, offered: readonly OperationSpec[]): OperationSpec | undefined {
  const specs = SPECS_BY_NAME.get(offered) ?? new Map(offered.map((spec) => [squeezed(spec.name), spec]));
  SPECS_BY_NAME.set(offered, specs);
  return specs.get(name) ?? specs.get(squeezed(name));
}

/** A name may end in a digit, be two words, or be one. */
const VERBS = [/^[a-z]+(?:\d|\(\d\))/i, /^[a-z_-]+\s+[a-z]+/i, /^[a-z]+(?:[_-][a-z]+)*/i];

/** The operation that a text begins with, and the text after its name. */
export function verbOf(text: string, offered: readonly OperationSpec[]): Operation | undefined {
  for (const words of VERBS) {
    const name = words.exec(text)?.[0] ?? '';
    const spec = name && specNamed(name, offered);
    if (spec) return { spec, argument: text.slice(name.length).trim() };
  }
  return undefined;
}
