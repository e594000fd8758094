import { type ComponentType, lazy } from 'react';

/** An ID is the name of the panel's folder and of its saved fields, so it never changes. */
export const PANELS: readonly { id: string; title: string; Panel: ComponentType }[] = [
  { id: 'sets', title: 'Sets', Panel: lazy(() => import('./sets/SetsPanel.tsx')) },
  { id: 'stacks', title: 'Stacks', Panel: lazy(() => import('./stacks/StacksPanel.tsx')) },
  { id: 'sort', title: 'Sort', Panel: lazy(() => import('./sort/SortPanel.tsx')) },
  { id: 'reverse', title: 'Reverse', Panel: lazy(() => import('./reverse/ReversePanel.tsx')) },
  { id: 'tables', title: 'Tables', Panel: lazy(() => import('./tables/TablesPanel.tsx')) },
];
