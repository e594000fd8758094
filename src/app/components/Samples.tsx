import type { ReactNode } from 'react';
import { shortened } from '../../core/text.ts';
import { page, usePage } from '../browser/use-page.ts';
import { openSample } from '../state/actions/opening.ts';
import { typeStateOf } from '../state/model.ts';

export function Samples(): ReactNode {
  const type = usePage((state) => state.type);
  const samples = usePage((state) => typeStateOf(state).description?.samples);
  return (
    <fieldset className="samples" aria-label="Samples">
      <span aria-hidden="true">Try</span>
      {samples?.map(({ title, input, settings }) => (
        <button
          key={title}
          type="button"
          className="chip"
          title={shortened(input, 200)}
          onClick={() => openSample(page, type, { input, settings })}
        >
          <span>{title}</span>
        </button>
      ))}
    </fieldset>
  );
}
