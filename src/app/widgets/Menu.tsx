import { type ReactNode, useState } from 'react';

/** A popover whose rows are made when it is first opened. */
export function Menu({ id, children }: { id: string; children: ReactNode }): ReactNode {
  const [isWanted, setIsWanted] = useState(false);
  return (
    <div id={id} popover="auto" className="menu" onBeforeToggle={() => setIsWanted(true)}>
      {isWanted && children}
    </div>
  );
}
