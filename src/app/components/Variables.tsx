import { type FormEvent, type ReactNode, useState } from 'react';
import { messageOf } from '../../core/errors.ts';
import { counted } from '../../core/text.ts';
import { IconButton } from '../../react/Icon.tsx';
import { page, usePage } from '../browser/use-page.ts';
import { setVariable } from '../state/actions/reworking.ts';
import { typeStateOf } from '../state/model.ts';

/** A longer value would make its field slow. */
const LONGEST_EDITABLE = 10_000;
const FIELD = { type: 'text', spellCheck: false, autoCapitalize: 'off', autoComplete: 'off' } as const;

export function Variables(): ReactNode {
  const variables = usePage((state) => typeStateOf(state).work?.variables) ?? [];
  const [error, setError] = useState<string>();
  const assign = (name: string, text: string | undefined): Promise<unknown> => {
    setError(undefined);
    return setVariable(page, name, text, (thrown) => setError(`${name}: ${messageOf(thrown)}`));
  };
  const add = async (event: FormEvent<HTMLFormElement>): Promise<void> => {
    event.preventDefault();
    const form = event.currentTarget;
    const fields = new FormData(form);
    if (await assign(String(fields.get('name')).trim(), String(fields.get('value')))) form.reset();
  };

  return (
    <section className="group variables">
      <h2>Variables</h2>
      {variables.length === 0 ? (
        <p className="hint">None yet. Click a “set” node, or add one here.</p>
      ) : (
        <table aria-label="Variables">
          <tbody>
            {variables.map(([name, text]) => (
              <tr key={name}>
                <th scope="row">{name}</th>
                <td>
                  <ValueField name={name} text={text} onCommit={(typed) => assign(name, typed)} />
                </td>
                <td>
                  <IconButton icon="close" label={`Remove ${name}`} onClick={() => assign(name, undefined)} />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      <form onSubmit={add}>
        <input {...FIELD} name="name" aria-label="Name of a new variable" placeholder="name" required />
        <input {...FIELD} name="value" aria-label="Value of the new variable" placeholder="value" required />
        <button type="submit">Add</button>
      </form>
      {error && (
        <p className="espalier-error" role="alert">
          {error}
        </p>
      )}
    </section>
  );
}

interface ValueFieldProps {
  readonly name: string;
  readonly text: string;
  onCommit(typed: string): Promise<unknown>;
}

function ValueField({ name, text, onCommit }: ValueFieldProps): ReactNode {
  const [typed, setTyped] = useState<{ over: string; text: string }>();
  const draft = typed?.over === text ? typed.text : undefined;
  const commit = async (): Promise<void> => {
    if (draft !== undefined && (await onCommit(draft))) setTyped(undefined);
  };
  return (
    <input
      {...FIELD}
      aria-label={`Value of ${name}`}
      value={draft ?? (text.length > LONGEST_EDITABLE ? '' : text)}
      placeholder={text.length > LONGEST_EDITABLE ? counted(text.length, 'character') : undefined}
      onChange={({ target }) => setTyped({ over: text, text: target.value })}
      onBlur={commit}
      onKeyDown={({ key }) => (key === 'Enter' ? commit() : key === 'Escape' && setTyped(undefined))}
    />
  );
}
