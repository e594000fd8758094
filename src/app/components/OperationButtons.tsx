import type { ReactNode } from 'react';
import type { OperationSpec } from '../../protocol/tree-type.ts';
import { page } from '../browser/use-page.ts';
import { operate } from '../state/actions/playback.ts';

/** Whether the type's main operations are beside the Operation box, which makes the others the rarer ones. */
export function hasVerbs(operations: readonly OperationSpec[]): boolean {
  return operations.some(({ hasButton }) => hasButton);
}

/** A button for each operation that needs no argument. */
export function OperationButtons({ operations }: { operations: readonly OperationSpec[] }): ReactNode {
  const pressed = operations.filter(({ argument, isOptional }) => !argument || isOptional);
  return (
    pressed.length > 0 && (
      <div className="buttons">
        {pressed.map(({ name, title }) => (
          <button key={name} type="button" onClick={() => operate(page, name)}>
            {title}
          </button>
        ))}
      </div>
    )
  );
}
