import fc from 'fast-check';
import type { TreeWrapper } from '../wrappers/protocol.ts';
import { flatten } from './flatten.ts';
import { type DrawOptions, layOut, type Scene } from './scene.ts';

export interface Twig {
  label: string;
  children: (Twig | null)[];
}

export const twigWrapper: TreeWrapper<Twig> = { children: (twig) => twig.children, label: (twig) => twig.label };

export function twig(label: string, ...children: (Twig | null)[]): Twig {
  return { label, children };
}

export function sceneOf(root: Twig, options: DrawOptions = {}): Scene {
  return layOut(flatten([root], twigWrapper, options).tree, options);
}

/** Each node is the right child of the one before. */
export function chain(length: number): Twig {
  let top = twig(String(length - 1));
  for (let at = length - 2; at >= 0; at--) top = twig(String(at), null, top);
  return top;
}

export function fan(width: number): Twig {
  return { label: 'root', children: Array.from({ length: width }, (_, at) => twig(String(at))) };
}

export function full(levels: number): Twig {
  return levels === 1 ? twig('leaf') : twig('node', full(levels - 1), full(levels - 1));
}

const labels = fc.constantFrom('', '7', 'spam', '漢字かな', '👩‍👩‍👧🌳', 'w'.repeat(200), 'é\n');

/** Each node hangs from an earlier one, some after an empty slot. */
export const twigs: fc.Arbitrary<Twig> = fc
  .array(fc.tuple(labels, fc.nat(), fc.boolean()), { minLength: 1, maxLength: 80, size: 'max' })
  .map((rows) => {
    const nodes = rows.map(([label]) => twig(label));
    rows.forEach(([, pick, afterGap], at) => {
      if (at > 0) nodes[pick % at].children.push(...(afterGap ? [null] : []), nodes[at]);
    });
    return nodes[0];
  });

export const drawOptions: fc.Arbitrary<DrawOptions> = fc.record({
  orientation: fc.constantFrom('top-down', 'left-right'),
  layout: fc.constantFrom('tidy', 'inorder'),
  showEmpty: fc.boolean(),
});
