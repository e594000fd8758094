import { EspalierTree } from './espalier-tree.ts';

export { EspalierTree };

if (globalThis.customElements && !customElements.get('espalier-tree'))
  customElements.define('espalier-tree', EspalierTree);
