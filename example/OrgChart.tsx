'use client';

import { TreeViewer, type TreeWrapper, type ViewHandle } from 'espalier';
import { type ReactNode, useRef, useState } from 'react';

interface Person {
  readonly name: string;
  readonly role: string;
  readonly reports?: readonly Person[];
}

const COMPANY: Person = {
  name: 'Amara',
  role: 'Director',
  reports: [
    {
      name: 'Bo',
      role: 'Engineering',
      reports: [
        { name: 'Dana', role: 'Compilers' },
        { name: 'Emil', role: 'Testing' },
      ],
    },
    {
      name: 'Chidi',
      role: 'Design',
      reports: [
        { name: 'Farah', role: 'Typography' },
        { name: 'Gus', role: 'Motion' },
      ],
    },
  ],
};

const wrapper: TreeWrapper<Person> = { children: (person) => person.reports, label: (person) => person.name };

export function OrgChart(): ReactNode {
  const chart = useRef<ViewHandle<Person>>(null);
  const [selected, setSelected] = useState<Person | null>(null);
  return (
    <>
      <TreeViewer
        ref={chart}
        tree={COMPANY}
        wrapper={wrapper}
        label="Company"
        selected={selected}
        onSelect={setSelected}
        inspector={false}
        wheel="scroll"
        style={{ height: 360 }}
        nodeSize={{ width: 184, height: 56 }}
        renderNode={(person, { expanded }) => (
          <div className="card">
            <span className="initial">{person.name[0]}</span>
            <span className="who">
              <strong>{person.name}</strong>
              {person.role}
            </span>
            {person.reports && (
              <button
                type="button"
                aria-label={`${expanded ? 'Hide' : 'Show'} the team of ${person.name}`}
                onClick={() => (expanded ? chart.current?.collapse(person) : chart.current?.expand(person))}
              >
                {expanded ? '−' : '+'}
              </button>
            )}
          </div>
        )}
      />
      <p role="status">{selected ? `Selected: ${selected.name}, ${selected.role}.` : 'Nobody is selected.'}</p>
    </>
  );
}
