/** Maps each leaf to the next one from the left, where the two are on one level, as a B+ tree chains them. */
export function leafChain<Node>(
  roots: readonly Node[],
  childrenOf: (node: Node) => Iterable<Node | null | undefined> | null | undefined,
): Map<Node, Node> {
  const chain = new Map<Node, Node>();
  const seen = new Set<Node>();
  const waiting = roots.map((node) => ({ node, depth: 0 })).reverse();
  let last: { node: Node; depth: number } | undefined;
  for (let visit = waiting.pop(); visit; visit = waiting.pop()) {
    // A user's wrapper may lead back to an ancestor.
    if (seen.has(visit.node)) continue;
    seen.add(visit.node);
    const children = [...(childrenOf(visit.node) ?? [])].filter((child) => child !== null && child !== undefined);
    for (const node of children.reverse()) waiting.push({ node, depth: visit.depth + 1 });
    if (children.length > 0) continue;
    if (last?.depth === visit.depth) chain.set(last.node, visit.node);
    last = visit;
  }
  return chain;
}
