import type { Value } from '../../../core/expression/values.ts';
import { checkInputText } from '../../../core/limits.ts';
import type { PlainNode } from '../../../core/trees/plain.ts';
import { writeJson } from '../../../formats/json/write.ts';
import { storedText } from '../../../wrappers/expression/variables.ts';
import { required } from '../reading/notes.ts';
import { type ExpressionFields, readExpression } from '../reading/read.ts';
import type { Habits } from '../reading/words.ts';

/** "Show as tree" hands this to the canvas. */
export interface Drawing {
  readonly type: 'expression' | 'any';
  readonly input: string;
  readonly variables?: [name: string, text: string][];
}

export function expressionDrawing(
  fields: ExpressionFields,
  variables: ReadonlyMap<string, Value>,
  habits?: Habits,
): Drawing {
  const input = required((notes) => readExpression(fields, variables, notes, undefined, habits)).source;
  return { type: 'expression', input, variables: [...variables].map(([name, value]) => [name, storedText(value)]) };
}

export function plainDrawing(root: PlainNode): Drawing {
  const input = writeJson([root]).trimEnd();
  checkInputText(input);
  return { type: 'any', input };
}
