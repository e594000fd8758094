import type { ReactNode } from 'react';
import { shortened } from '../../core/text.ts';
import { page, usePage } from '../browser/use-page.ts';
import { drawSample } from '../state/actions/editing.ts';
import { deskOf } from '../state/model.ts';

export function Samples(): ReactNode {
  const type = usePage((state) => state.type);
  const samples = usePage((state) => deskOf(state).description?.samples);
  return (
    <fieldset className="samples" aria-label="Samples">
      <span aria-hidden="true">Try</span>
      {samples?.map(({ title, input }) => (
        <button
          key={title}
          type="button"
          className="chip"
          title={shortened(input, 200)}
          onClick={() => drawSample(page, type, input)}
        >
          <span>{title}</span>
        </button>
      ))}
    </fieldset>
  );
}
