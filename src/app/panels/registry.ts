import { type ComponentType, lazy } from 'react';

/** An id also names the panel's saved fields, so it never changes. */
export const PANELS: readonly { id: string; title: string; Panel: ComponentType }[] = [
  { id: 'sets', title: 'Sets', Panel: lazy(() => import('./tabs/sets/SetsPanel.tsx')) },
  { id: 'stacks', title: 'Stacks', Panel: lazy(() => import('./tabs/stacks/StacksPanel.tsx')) },
  { id: 'sort', title: 'Sort', Panel: lazy(() => import('./tabs/sort/SortPanel.tsx')) },
  { id: 'reverse', title: 'Reverse', Panel: lazy(() => import('./tabs/reverse/ReversePanel.tsx')) },
  { id: 'tables', title: 'Tables', Panel: lazy(() => import('./tabs/tables/TablesPanel.tsx')) },
];
