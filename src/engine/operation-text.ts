import { InputError } from '../core/errors.ts';
import { shortened } from '../core/text.ts';
import type { OperationSpec } from '../protocol/tree-type.ts';

export interface Operation {
  readonly spec: OperationSpec;
  readonly argument: string;
}

/** A quote holds a semicolon only where it begins a word and is closed at the end of one. */
const STATEMENT = /(?:(?<=^|[\s,=[(])(?:"(?:\\.|[^"\\\n])*"|'[^'\n]*')(?=$|[\s,;=\])])|[^;\n\r])+/g;

/** Letter case, hyphens and spaces are free: "Rotate left" is `rotate-left`, and "in-order" is `inorder`. */
function squeezed(name: string): string {
  return name.toLowerCase().replace(/[-_\s]/g, '');
}

/** Reads "insert 5; delete 2". */
export function readOperations(text: string, offered: readonly OperationSpec[]): Operation[] {
  const statements = (text.match(STATEMENT) ?? []).map((statement) => statement.trim()).filter(Boolean);
  return statements.map((statement) => {
    for (const words of [/^[a-z_-]+\s+[a-z]+/i, /^[a-z]+(?:[_-][a-z]+)*/i]) {
      const name = words.exec(statement)?.[0] ?? '';
      const spec = offered.find((candidate) => squeezed(candidate.name) === squeezed(name));
      if (!spec) continue;
      const argument = statement.slice(name.length).trim();
      if (spec.argument !== undefined || argument === '') return { spec, argument };
      throw new InputError(`"${spec.name}" takes nothing after it, but "${shortened(argument)}" follows`);
    }
    const known = offered.length > 0 ? offered.map((spec) => spec.name).join(', ') : 'none';
    throw new InputError(`Unknown operation "${shortened(statement.split(/\s/)[0])}". This tree type has: ${known}`);
  });
}
