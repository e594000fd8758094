import { leafChain } from '../../core/trees/leaf-chain.ts';
import { multiwayRules } from '../shared/rules/multiway.ts';

const UNCHAINED = multiwayRules(true);

/** No text says how the leaves are chained, so the chain is made from their order. */
export const B_PLUS_TREE: typeof UNCHAINED = {
  ...UNCHAINED,
  kit: () => ({ slots: 'row', moves: ['split', 'copy'], links: leafChain }),
  decode(roots) {
    for (const [leaf, next] of leafChain(UNCHAINED.decode?.(roots) ?? roots, (node) => node.children))
      leaf.links = [next];
    return roots;
  },
  plant(tree, roots, settings) {
    UNCHAINED.plant?.(tree, roots, settings);
    for (const [leaf, next] of leafChain(tree.root ? [tree.root] : [], (node) => node.children)) leaf.next = next;
  },
};
