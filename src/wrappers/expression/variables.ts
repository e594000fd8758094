import { InputError, messageOf } from '../../core/errors.ts';
import { formatSource } from '../../core/expression/format.ts';
import { isVariableName, parseExpression } from '../../core/expression/parse.ts';
import { evaluate } from '../../core/expression/script.ts';
import type { Scope, Value } from '../../core/expression/values.ts';
import { shortened } from '../../core/text.ts';

/** The variables table as a scope. Each text is read when it is first needed; `set` does not reach the table. */
export class TableScope implements Scope {
  readonly #table: ReadonlyMap<string, string>;
  readonly #values = new Map<string, Value>();

  constructor(table: ReadonlyMap<string, string>) {
    this.#table = table;
  }

  get(name: string): Value | undefined {
    const text = this.#table.get(name);
    if (text !== undefined && !this.#values.has(name)) {
      try {
        this.#values.set(name, evaluate(text));
      } catch (thrown) {
        throw new InputError(`The variable "${shortened(name)}" cannot be read: ${messageOf(thrown)}`);
      }
    }
    return this.#values.get(name);
  }

  set(name: string, value: Value): void {
    this.#values.set(name, value);
  }
}

/** The value as the table holds it. Its text is parsed once here, so that one past a limit is never stored. */
export function storedText(value: Value): string {
  const text = formatSource(value);
  try {
    parseExpression(text);
  } catch (thrown) {
    throw new InputError(`The value cannot be kept in a variable. ${messageOf(thrown)}`);
  }
  return text;
}

export function readVariable(name: string, text: string, table: ReadonlyMap<string, string>): string {
  if (isVariableName(name)) return storedText(evaluate(text, new TableScope(table)));
  throw new InputError(
    `"${shortened(name)}" cannot name a variable: use letters, digits and _, with no digit first, and no reserved word`,
  );
}
