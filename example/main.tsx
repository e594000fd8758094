import { TreePlayer } from 'espalier';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { FileBrowser } from './FileBrowser.tsx';
import fenwick from './fenwick.js';
import { OrgChart } from './OrgChart.tsx';
import { Restaurant } from './Restaurant.tsx';

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <h1>Embedding Espalier</h1>

    <h2>Your own cards</h2>
    <p>
      <code>renderNode</code> draws each person, and the page keeps the selection.
    </p>
    <OrgChart />

    <h2>Children that arrive late</h2>
    <p>
      <code>loadChildren</code> fetches a folder when you open it. The network drive needs a second try.
    </p>
    <FileBrowser />

    <h2>A player in an article</h2>
    <p>
      Inserting 25 below leaves 30 two levels deeper on its left than on its right. The new key went left and then
      right, so one rotation is not enough. Step through to see both.
    </p>
    <TreePlayer type="avl" input="30 20 40 10 26" ops="insert 25" label="AVL insertion" />

    <h2>A tree type of your own</h2>
    <p>
      This Fenwick tree is a plug-in. <code>espalier serve --plugin example/fenwick.js</code> makes it a radio button.
    </p>
    <TreePlayer type={fenwick.wrapper} input="3 1 4 1 5 9 2 6" ops="add 3 10; sum 7" label="Fenwick tree" />

    <Restaurant />
  </StrictMode>,
);
