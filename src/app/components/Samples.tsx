import type { ReactNode } from 'react';
import { drawExample } from '../state/editing.ts';
import { deskOf, usePage } from '../state/store.ts';

export function Samples(): ReactNode {
  const type = usePage((state) => state.type);
  const samples = usePage((state) => deskOf(state).description?.samples);
  return (
    <fieldset className="samples" aria-label="Samples">
      <span aria-hidden="true">Try</span>
      {samples?.map(({ title, input }) => (
        <button key={title} type="button" className="chip" onClick={() => drawExample(type, input)}>
          {title}
        </button>
      ))}
    </fieldset>
  );
}
