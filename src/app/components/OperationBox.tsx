import { type FormEvent, type ReactNode, useState } from 'react';
import { operate } from '../state/playback.ts';
import { deskOf, usePage } from '../state/store.ts';

export function OperationBox(): ReactNode {
  const operations = usePage((state) => deskOf(state).description?.operations);
  const [text, setText] = useState('');
  if (operations?.length === 0) return null;

  const run = async (event: FormEvent): Promise<void> => {
    event.preventDefault();
    if (text.trim() !== '' && (await operate(text.trim()))) setText((now) => (now === text ? '' : now));
  };
  const examples = operations?.slice(0, 2).map(({ name, argument }, at) => (argument ? `${name} ${5 - 2 * at}` : name));
  return (
    <form className="operation" onSubmit={run}>
      <input
        type="text"
        aria-label="Operation"
        placeholder={examples?.join('; ')}
        title={operations?.map(({ name }) => name).join(', ')}
        spellCheck={false}
        autoCapitalize="off"
        autoComplete="off"
        value={text}
        onChange={({ target }) => setText(target.value)}
      />
      <button type="submit">Run</button>
    </form>
  );
}
