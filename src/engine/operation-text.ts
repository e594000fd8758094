import { InputError } from '../core/errors.ts';
import { shortened } from '../core/text.ts';
import type { OperationSpec } from '../protocol/tree-type.ts';

export interface Operation {
  readonly spec: OperationSpec;
  readonly argument: string;
}

/** A quote holds a semicolon only where it begins a word and is closed at the end of one. */
const STATEMENT = /(?:(?<=^|[\s,=[(])(?:"(?:\\.|[^"\\\n])*"|'[^'\n]*')(?=$|[\s,;=\])])|[^;\n\r])+/g;

const NEXT_OPERATION =
  /"[^"]*"|(,\s*(?:and then |and |then )?| (?:and )?then )(?=([a-z]+(?:[_-][a-z]+)*)(?:( +[^\s,])|\s*(?:,|$)))/gi;

/** Letter case, hyphens and spaces are free: "Rotate left" is `rotate-left`, and "in-order" is `inorder`. So are brackets: "LL(1)" is `ll1`. */
function squeezed(name: string): string {
  return name.toLowerCase().replace(/[-_\s()]/g, '');
}

/** Reads "insert 5; delete 2". */
export function readOperations(text: string, offered: readonly OperationSpec[]): Operation[] {
  const statements = (text.match(STATEMENT) ?? [])
    .flatMap((statement) => splitAtCommas(statement, offered))
    .map((statement) => statement.trim())
    .filter(Boolean);
  return statements.map((statement) => {
    for (const words of [/^[a-z]+(?:\d|\(\d\))/i, /^[a-z_-]+\s+[a-z]+/i, /^[a-z]+(?:[_-][a-z]+)*/i]) {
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

/** In "insert 5, delete 30" and "insert 5 then delete 30", a second operation begins. A list of words goes on. */
function splitAtCommas(statement: string, offered: readonly OperationSpec[]): string[] {
  const parts: string[] = [];
  let from = 0;
  for (const { 1: joint, 2: name, 3: argument, index } of statement.matchAll(NEXT_OPERATION)) {
    const spec = joint && offered.find((candidate) => squeezed(candidate.name) === squeezed(name));
    if (!spec) continue;
    // After a word, the name of an operation may be one more key, unless it has a key of its own.
    const before = statement.slice(from, index).trim();
    const isPlain = /\d$/.test(before) || offered.some((each) => squeezed(each.name) === squeezed(before));
    if (argument ? spec.argument === undefined : !isPlain || (spec.argument !== undefined && !spec.isOptional))
      continue;
    parts.push(before);
    from = index + joint.length;
  }
  return [...parts, statement.slice(from)];
}
