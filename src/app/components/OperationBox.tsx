import { type FormEvent, type ReactNode, useState } from 'react';
import type { OperationSpec } from '../../protocol/tree-type.ts';
import { type FlatTree, isOfNumbers } from '../../scene/flat-tree.ts';
import { page, usePage } from '../browser/use-page.ts';
import { operate } from '../state/actions/playback.ts';
import { typeStateOf } from '../state/model.ts';

/** In numbers or in words, as the tree is. */
function exampleOf(operations: readonly OperationSpec[], tree: FlatTree | undefined): string {
  const keys = isOfNumbers(tree) ? ['5', '3'] : ['x', 'b'];
  return operations
    .slice(0, 2)
    .map(({ name, argument, example }, at) => (argument ? `${name} ${example ?? keys[at]}` : name))
    .join('; ');
}

export function OperationBox(): ReactNode {
  const operations = usePage((state) => typeStateOf(state).description?.operations);
  const tree = usePage((state) => state.shown?.tree);
  const [text, setText] = useState('');
  if (operations?.length === 0) return null;

  const run = async (event: FormEvent): Promise<void> => {
    event.preventDefault();
    if (text.trim() !== '' && (await operate(page, text.trim()))) setText((now) => (now === text ? '' : now));
  };
  return (
    <form className="operation" onSubmit={run}>
      <input
        type="text"
        aria-label="Operation"
        placeholder={operations && exampleOf(operations, tree)}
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
