import { InputError } from '../../../core/errors.ts';
import { isVariableName } from '../../../core/expression/parse.ts';
import type { Scope, Value } from '../../../core/expression/values.ts';
import { shortened } from '../../../core/text.ts';
import { entryField, namedTextsOf } from '../fields/stored.ts';
import { hasFaults, type Notes } from './notes.ts';
import type { FieldValue } from './read.ts';

/** Reads a stored list of named texts, each of which may use the names above it. `undefined` if any is at fault. */
export function readVariables<Read extends Value>(
  stored: string,
  notes: Notes,
  read: (text: string, above: Scope) => FieldValue<Read>,
): Map<string, Read> | undefined {
  const variables = new Map<string, Read>();
  namedTextsOf(stored).forEach((entry, index) => {
    const name = entry.name.trim();
    const value = notes.read(entryField(index), () => {
      if (!isVariableName(name)) {
        const cause = name === '' ? 'The name is missing' : `"${shortened(name)}" cannot be a name`;
        throw new InputError(`${cause}: use letters, digits and _, with no digit first, and no reserved word`);
      }
      if (variables.has(name)) throw new InputError(`The name "${shortened(name)}" is already used above`);
      return read(entry.text, variables);
    });
    if (value !== undefined) variables.set(name, value);
  });
  return hasFaults(notes) ? undefined : variables;
}
