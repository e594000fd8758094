import { withCommas } from '../../core/text.ts';

/** How the middle of a long path is left out. */
export interface Elision {
  /** This many nodes are named at each end. */
  readonly ends: number;
  gap(count: string): string;
}

/** The way from the root to a node, as `a → b → c`. */
export function pathText<Node>(path: readonly Node[], label: (node: Node) => string, { ends, gap }: Elision): string {
  const spelled = (nodes: readonly Node[]): string => nodes.map((node) => label(node)).join(' → ');
  const hidden = path.length - 2 * ends;
  if (hidden < 2) return spelled(path);
  return `${spelled(path.slice(0, ends))} → ${gap(withCommas(hidden))} → ${spelled(path.slice(-ends))}`;
}
