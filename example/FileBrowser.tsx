'use client';

import { TreeViewer, type TreeWrapper } from 'espalier';
import type { ReactNode } from 'react';

const FOLDERS: Readonly<Record<string, readonly string[]>> = {
  'garden/': ['beds/', 'network drive/', 'seeds/', 'plan.svg'],
  'garden/beds/': ['north.csv', 'south.csv'],
  'garden/network drive/': ['harvest.csv'],
  'garden/seeds/': ['pears/', 'order.txt'],
  'garden/seeds/pears/': ['comice.md', 'conference.md'],
};

let isAwake = false;

/** It stands in for a server. The network drive fails the first time, to show the retry. */
async function list(folder: string): Promise<string[]> {
  await new Promise((done) => setTimeout(done, 400));
  if (folder.includes('network') && !isAwake) {
    isAwake = true;
    throw new Error('the drive was asleep');
  }
  return FOLDERS[folder].map((name) => folder + name);
}

const wrapper: TreeWrapper<string> = {
  label: (path) => /[^/]+\/?$/.exec(path)?.[0] ?? path,
  color: (path) => (path.endsWith('/') ? '#f6dfa4' : undefined),
  children: () => [],
  hasChildren: (path) => path.endsWith('/'),
  loadChildren: list,
};

export function FileBrowser(): ReactNode {
  return (
    <TreeViewer
      tree="garden/"
      wrapper={wrapper}
      label="Files"
      orientation="left-right"
      inspector={false}
      wheel="scroll"
      style={{ height: 320 }}
    />
  );
}
