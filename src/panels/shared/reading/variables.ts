import { InputError } from '../../../core/errors.ts';
import { isVariableName } from '../../../core/expression/parse.ts';
import type { Scope, Value } from '../../../core/expression/values.ts';
import { shortened } from '../../../core/text.ts';
import { entryField, namedTextsOf } from '../fields/stored.ts';
import type { FieldValue, Notes } from './notes.ts';
import type { ReadAs } from './read-as.ts';

/**
 * Reads a stored list of named texts, each of which may use the names above it. `make` turns what was read into the
 * variable's value. The result is `undefined` if any entry is at fault.
 */
export function readVariables<Read extends Value, Made extends Value>(
  stored: string,
  notes: Notes,
  read: (text: string, readAs: ReadAs, above: Scope) => FieldValue<Read>,
  make: (read: Read) => Made,
): Map<string, Made> | undefined {
  const variables = new Map<string, Made>();
  const entries = namedTextsOf(stored);
  entries.forEach((entry, index) => {
    const name = entry.name.trim();
    const value = notes.read(entryField(index), entry, (text, readAs) => {
      if (!isVariableName(name)) {
        const cause = name === '' ? 'The name is missing' : `"${shortened(name)}" cannot be a name`;
        throw new InputError(`${cause}: use letters, digits and _, with no digit first, and no reserved word`);
      }
      if (variables.has(name)) throw new InputError(`The name "${shortened(name)}" is already used above`);
      return read(text, readAs, variables);
    });
    if (value !== undefined) notes.attempt(entryField(index), () => variables.set(name, make(value)));
  });
  return variables.size === entries.length ? variables : undefined;
}
